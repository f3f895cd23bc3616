// Finds each sample's files in the sample sheet. Groups and covariates are left to 'evimeth fit', which gets the sheet
// itself. splitCsv would misread doubled quotes, comments and a byte-order mark, all of which evimeth accepts.

include { existing ; idOf ; isUrl ; stageable } from './files'

// The trimmed cells of one line, with quotes as in RFC 4180.
def cellsOf(line, separator) {
    def cell = ' *"((?:[^"]|"")*+)" *' + separator + '|([^' + separator + ']*)' + separator
    return (line + separator)
        .findAll(cell) { _all, quoted, bare -> quoted == null ? bare : quoted.replace('""', '"') }
        .collect { text -> text.replaceAll('^[\\s\\h\\u200b]+|[\\s\\h\\u200b]+$', '') }
}

// The rows after the header, as maps from the lower-case column names, with their place under 'origin'.
def rowsOf(sheet) {
    def required = ['sample', 'group', 'file']
    def lines = sheet.getText('UTF-8').replaceFirst('^\\ufeff', '').readLines()
    def keysOf = { line, separator -> cellsOf(line.replaceFirst('^#', '').toLowerCase(Locale.ROOT), separator) }
    def separatorOf = { line -> [',', '\t', ';'].find { separator -> keysOf.call(line, separator).containsAll(required) } }
    def header = lines.findIndexOf(separatorOf)
    if (header < 0) {
        error("${sheet}: a UTF-8 CSV or TSV file with the columns sample, group and file is needed")
    }
    def separator = separatorOf.call(lines[header])
    def keys = keysOf.call(lines[header], separator)
    return lines
        .withIndex(1)
        .drop(header + 1)
        .findAll { line, _number -> !line.trim().startsWith('#') && cellsOf(line, separator).any() && keysOf.call(line, separator) != keys }
        .collect { line, number ->
            def row = [keys, cellsOf(line, separator)].transpose().collectEntries() + [origin: "${sheet}:${number}"]
            required.findAll { key -> !row[key] }.each { key -> error("${row.origin}: the ${key} cell is empty") }
            return row
        }
}

// [ meta, lanes ] for each sample, in the order of first rows. meta omits the group, so a new design recounts nothing.
def samplesOf(sheet, defaultFormat) {
    def rows = rowsOf(sheet).collect { row ->
        row + [path: existing(isUrl(row.file) ? row.file : sheet.resolveSibling(row.file).toUriString(), row.origin)]
    }
    if (!rows) {
        error("${sheet}: there are no samples")
    }
    rows
        .groupBy { row -> row.path.scheme == 'file' ? row.path.toRealPath() : row.path }
        .findAll { _path, uses -> uses.size() > 1 }
        .each { _path, uses -> error("${uses[1].origin}: ${uses[1].file} is listed twice, so its reads would count twice") }
    return rows
        .groupBy { row -> row.sample }
        .collect { name, lanes ->
            def format = lanes[0].format in [null, '', 'NA'] ? defaultFormat : lanes[0].format
            return [[id: idOf(name), format: format], lanes.collect { lane -> stageable(lane.path) }]
        }
}

// The sheet's text for 'evimeth fit', which opens none of the files but refuses a URL among them.
def textWithoutUrls(sheet) {
    def urls = rowsOf(sheet).collect { row -> row.file }.findAll { name -> isUrl(name) }
    return urls.inject(sheet.getText('UTF-8')) { text, url -> text.replace(url, url.replaceFirst(':/+', ':/')) }
}
