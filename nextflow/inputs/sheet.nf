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

def keysOf(line, separator) {
    return cellsOf(line.replaceFirst('^#', '').toLowerCase(Locale.ROOT), separator)
}

// The sheet's lines and separator, the index of its header, and the header's lower-case column names.
def layoutOf(sheet) {
    def lines = sheet.getText('UTF-8').replaceFirst('^\\ufeff', '').readLines()
    def needed = ['sample', params.get('predictor')?.toString()?.toLowerCase(Locale.ROOT) ?: 'group']
    def separatorOf = { line -> [',', '\t', ';'].find { separator -> keysOf(line, separator).containsAll(needed) } }
    def header = lines.findIndexOf(separatorOf)
    if (header < 0) {
        error("${sheet}: a UTF-8 CSV or TSV file with the columns sample, ${needed[1]} and file is needed; save a workbook as CSV")
    }
    def separator = separatorOf.call(lines[header])
    return [lines: lines, header: header, separator: separator, keys: keysOf(lines[header], separator)]
}

// The rows after the header, as maps from the column names, with their line's index and their place for messages.
def rowsOf(sheet) {
    def layout = layoutOf(sheet)
    def separator = layout.separator
    return layout.lines
        .withIndex()
        .drop(layout.header + 1)
        .findAll { line, _index -> !line.trim().startsWith('#') && cellsOf(line, separator).any() && keysOf(line, separator) != layout.keys }
        .collect { line, index ->
            def row = [layout.keys, cellsOf(line, separator)].transpose().collectEntries() + [index: index, origin: "${sheet}:${index + 1}"]
            ['sample', 'group', 'file']
                .findAll { key -> key in layout.keys && !row[key] }
                .each { key -> error("${row.origin}: the ${key} cell is empty") }
            return row
        }
}

def cellOf(row, column) {
    return row[column] in [null, '', 'NA'] ? null : row[column]
}

// Whether each of the rows that share a file takes its own reads of it.
def areSplitByTag(rows) {
    def tags = rows.collect { row -> cellOf(row, 'read_tag') }
    return tags.every() && tags.toSet().size() == tags.size()
}

// [ meta, lanes ] for each sample, in the order of first rows. meta omits the group, so a new design recounts nothing.
// The finder, if there is one, gives each row's file in place of a file column. The defaults are for the columns that
// say how one sample is read.
def samplesOf(sheet, defaults, finder) {
    if (('file' in layoutOf(sheet).keys) == (finder != null)) {
        error("${sheet}: give either a file column or --methylseq")
    }
    def rows = rowsOf(sheet).collect { row ->
        def path = finder ? finder.call(row) : existing(isUrl(row.file) ? row.file : sheet.resolveSibling(row.file).toUriString(), row.origin)
        return [file: path.name] + row + [path: path]
    }
    if (!rows) {
        error("${sheet}: there are no samples")
    }
    rows
        .groupBy { row -> row.path.scheme == 'file' ? row.path.toRealPath() : row.path }
        .findAll { _path, uses -> uses.size() > 1 && !areSplitByTag(uses) }
        .each { _path, uses -> error("${uses[1].origin}: ${uses[1].file} is listed twice, so its reads would count twice") }
    return rows
        .groupBy { row -> row.sample }
        .collect { name, lanes ->
            def own = defaults.collectEntries { column, otherwise -> [column, cellOf(lanes[0], column) ?: otherwise] }
            return [[id: idOf(name)] + own, lanes.collect { lane -> stageable(lane.path) }]
        }
}

// The sheet's text for 'evimeth fit', which opens none of the files, but needs their column and refuses a URL in it.
def textForFit(sheet) {
    def layout = layoutOf(sheet)
    def rows = rowsOf(sheet)
    if (!('file' in layout.keys)) {
        def kept = rows.collectEntries { row -> [row.index, "${row.index}.evc${layout.separator}${layout.lines[row.index]}"] }
        kept[layout.header] = 'file' + layout.separator + layout.lines[layout.header].replaceFirst('^#', '')
        return (0..<layout.lines.size()).collect { index -> (kept[index] ?: '#') + '\n' }.join()
    }
    def urls = rows.collect { row -> row.file }.findAll { name -> isUrl(name) }
    return urls.inject(sheet.getText('UTF-8')) { text, url -> text.replace(url, url.replaceFirst(':/+', ':/')) }
}
