// Checks the parameters against nextflow_schema.json, without a plugin, and turns them into evimeth's arguments.

include { existing ; stageable } from './files'

def groups() {
    return new groovy.json.JsonSlurper().parseText(file("${projectDir}/nextflow_schema.json").text)['$defs']
}

// A parameter, or null if it is unset. From Nextflow 26.04, all that come from the command line are strings.
def valueOf(name) {
    return params.containsKey(name) ? params[name] : null
}

def isOn(name) {
    return valueOf(name).toString().equalsIgnoreCase('true')
}

def problemWith(value, rule) {
    def types = [rule.type].flatten()
    if (types == ['boolean']) {
        return value.toString().toLowerCase(Locale.ROOT) in ['true', 'false'] ? null : 'is true or false'
    }
    if (value instanceof Boolean || value == '') {
        return 'needs a value'
    }
    if (value instanceof List && !('array' in types)) {
        return 'takes one value'
    }
    if (types == ['integer'] && !value.toString().isInteger() || types == ['number'] && !value.toString().isNumber()) {
        return "must be of type ${rule.type}"
    }
    if (rule.minimum != null && value.toString().toBigDecimal() < rule.minimum) {
        return "must be at least ${rule.minimum}"
    }
    if (rule.maximum != null && value.toString().toBigDecimal() > rule.maximum) {
        return "must be at most ${rule.maximum}"
    }
    if (rule['enum'] && !rule['enum'].any { choice -> choice.equalsIgnoreCase(value.toString()) }) {
        return "must be one of ${rule['enum'].join(', ')}"
    }
    return rule.pattern && !(value.toString() ==~ rule.pattern) ? "must match ${rule.pattern}" : null
}

// A misspelt --covariates would change the results in silence, so an unknown name is an error.
def validate() {
    // The first tasks check the choices for reading at once, and know more spellings than the schema lists.
    def reading = rulesOf('read').collectEntries { name, rule -> [name, rule + ['enum': null]] }
    def rules = groups().values().collectEntries { group -> group['properties'] } + reading
    def missing = groups().values().collectMany { group -> group.required ?: [] }.findAll { name -> valueOf(name) == null }
    def problems = missing.collect { name -> "--${name} is required" } + params.findResults { name, value ->
        def problem = !rules[name] ? 'is not a parameter; see --help' : value == null ? null : problemWith(value, rules[name])
        return problem && !name.startsWith('config_profile_') ? "--${name} ${problem}" : null
    }
    if (problems) {
        error(problems.join('\n'))
    }
}

def helpText() {
    def sections = groups().values().collect { group ->
        def lines = group['properties'].collect { name, rule -> "  --${name.padRight(20)} ${rule.description}" }
        return ([group.title] + lines).join('\n')
    }
    return sections.join('\n\n')
}

// The rules of the parameters that are options of one stage: read, fit or write.
def rulesOf(stage) {
    return groups().values().findAll { group -> group['x-stage'] == stage }.collectEntries { group -> group['properties'] }
}

// A parameter's values. Several are a list from a parameter file, or are separated by commas.
def valuesOf(name, rule) {
    def value = valueOf(name)
    if (value == null || value instanceof List) {
        return value ?: []
    }
    return 'array' in [rule.type].flatten() ? value.toString().tokenize(',') : [value]
}

// A stage's set parameters, other than files, as arguments: min_depth = 5 gives --min-depth=5.
def argumentsOf(stage) {
    return rulesOf(stage).findAll { _name, rule -> rule.format != 'file-path' }.collectMany { name, rule ->
        def option = rule['x-option']
        return rule.type == 'boolean' ? (isOn(name) ? [option] : []) : valuesOf(name, rule).collect { value -> option + '=' + value }
    }
}

// Those of the fit's arguments that have one of these options.
def someArguments(names) {
    return argumentsOf('fit').findAll { argument -> argument.tokenize('=')[0] in names }
}

// The arguments that every command needs to read the sheet.
def columnArguments() {
    return someArguments(['--sample-column', '--group-column'])
}

// The one table or two of --count_matrix, of which a single value may be the prefix; or none.
def matrixFiles() {
    def given = valuesOf('count_matrix', [type: 'array'])
    def isFile = { name -> file(name.toString(), glob: false).with { path -> path.exists() && !path.isDirectory() } }
    def pairs = given.size() != 1 || isFile.call(given[0]) ? [] : ['tsv.gz', 'tsv', 'csv.gz', 'csv', 'txt.gz', 'txt'].collect { extension ->
        ['methylated', 'depth'].collect { kind -> "${given[0]}.${kind}.${extension}" }
    }
    return (pairs.find { pair -> pair.any(isFile) } ?: given).collect { name -> stageable(existing(name, '--count_matrix')) }
}

// A stage's other files, as lists under the names of their parameters.
def filesOf(stage) {
    return rulesOf(stage).findAll { name, rule -> rule.format == 'file-path' && name != 'count_matrix' }.collectEntries { name, rule ->
        [name, valuesOf(name, rule).collect { value -> stageable(existing(value, "--${name}")) }]
    }
}
