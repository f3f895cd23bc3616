// Checks the parameters against nextflow_schema.json, without a plugin, and turns them into evimeth's arguments.

def groups() {
    return new groovy.json.JsonSlurper().parseText(file("${projectDir}/nextflow_schema.json").text)['$defs']
}

def problemWith(value, rule) {
    def types = [rule.type].flatten()
    if (types == ['boolean']) {
        return value instanceof Boolean ? null : 'is true or false'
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
    if (rule['enum'] && !(value in rule['enum'])) {
        return "must be one of ${rule['enum'].join(', ')}"
    }
    return rule.pattern && !(value.toString() ==~ rule.pattern) ? "must match ${rule.pattern}" : null
}

// A misspelt --covariates would change the results in silence, so an unknown name is an error.
def validate() {
    def rules = groups().values().collectEntries { group -> group['properties'] }
    def missing = groups().values().collectMany { group -> group.required ?: [] }.findAll { name -> params[name] == null }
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

// A list from a parameter file, or values separated by commas.
def valuesOf(value) {
    return value == null ? [] : value instanceof List ? value : value.toString().tokenize(',')
}

// The set parameters of one group of the schema, as arguments: min_depth = 5 gives --min-depth=5.
def argumentsOf(group) {
    return groups()[group]['properties'].findResults { name, rule ->
        def option = '--' + name.replace('_', '-')
        if (rule.type == 'boolean') {
            return params[name].toString() == 'true' ? option : null
        }
        return params[name] == null ? null : option + '=' + params[name]
    }
}
