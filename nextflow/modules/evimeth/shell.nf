// Pieces of the modules' scripts.

// Each value as one shell word that the shell does not interpret.
def words(values) {
    return values.collect { value -> "'" + value.toString().replace("'", "'\\''") + "'" }.join(' ')
}

// A path input as a list. Nextflow gives one file as a bare path, over which Groovy would iterate by folder.
def listOf(staged) {
    return staged instanceof Path ? [staged] : staged.collect()
}

// The option once for each staged file, and nothing for none.
def fileOption(option, staged) {
    return words(listOf(staged).collect { path -> option + '=' + path.toString() })
}

// Each staged file after its own option.
def fileOptions(options, staged) {
    return words([options, listOf(staged)].transpose().collect { option, path -> option + '=' + path.toString() })
}

// Gives the heap three quarters of the task's memory; the user's own JAVA_OPTS come later, and so win. A full heap gets
// the exit status of a task that the kernel kills for its memory, so that the same rule retries both.
def heap(memory) {
    def limit = memory ? " JAVA_OPTS=\"-Xmx${(memory.toMega() * 3).intdiv(4)}m \${JAVA_OPTS:-}\"" : ''
    return 'export EVIMETH_OUT_OF_MEMORY_STATUS=137' + limit
}

// Writes versions.yml.
def versions(process) {
    return "printf '\"%s\":\\n    evimeth: %s\\n' '${process}' \"\$(evimeth --version | cut -d ' ' -f 2)\" > versions.yml"
}
