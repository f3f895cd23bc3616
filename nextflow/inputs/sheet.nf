// Finds each sample's files from the rows that 'evimeth sheet' gives. Groups and covariates are left to 'evimeth fit',
// which gets the sheet itself.

include { existing ; idOf ; isUrl ; stageable } from './files'

// Whether each of the rows that share a file takes its own reads of it.
def areSplitByTag(rows) {
    def tags = rows.collect { row -> row.read_tag }
    return tags.every() && tags.toSet().size() == tags.size()
}

// [ meta, lanes ] for each sample, in the order of first rows. meta omits the group, so a new design recounts nothing.
// The finder, if there is one, gives each row's file in place of a file column. The defaults are for the columns that
// say how one sample is read.
def samplesOf(sheet, json, defaults, finder) {
    def listed = new groovy.json.JsonSlurper().parseText(json.getText('UTF-8'))
    if (listed.any { row -> row.file } == (finder != null)) {
        error("${sheet}: give either a file column or --methylseq or --count_matrix")
    }
    def rows = listed.collect { cells ->
        def row = cells + [origin: "${sheet}:${cells.line}"]
        def path = finder ? finder.call(row) : existing(isUrl(row.file) ? row.file : sheet.resolveSibling(row.file).toUriString(), row.origin)
        return row + [path: path]
    }
    rows
        .groupBy { row -> row.path.scheme == 'file' ? row.path.toRealPath() : row.path }
        .findAll { _path, uses -> uses.size() > 1 && !areSplitByTag(uses) }
        .each { path, uses -> error("${uses[1].origin}: ${uses[1].file ?: path.name} is listed twice, so its reads would count twice") }
    return rows
        .groupBy { row -> row.sample }
        .collect { name, lanes ->
            def own = defaults.collectEntries { column, otherwise -> [column, lanes[0][column] ?: otherwise] }
            return [[id: idOf(name)] + own, lanes.collect { lane -> stageable(lane.path) }]
        }
}
