include { fileOption ; fileOptions ; heap ; listOf ; versions ; words } from '../shell'

process EVIMETH_VIEW {
    tag "${meta.id}"
    label 'process_low'
    conda "${moduleDir}/environment.yml"
    container 'evimeth:0.3.0'

    input:
    tuple val(meta), path(sheet, stageAs: 'sheet/*'), path(stores, stageAs: 'counts?/*'), val(command), val(options), val(file_options), path(files, stageAs: 'file?/*'), path(calls, stageAs: 'calls/*')

    output:
    tuple val(meta), path("${task.ext.prefix ?: meta.id}.*"), emit: results
    path 'versions.yml', emit: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    def prefix = task.ext.prefix ?: meta.id
    """
    ${heap(task.memory)}
    evimeth ${words([command])} \\
        --threads ${task.cpus} \\
        ${fileOption('--samples', sheet)} \\
        --counts ${words(listOf(stores))} \\
        ${words(["--output=${prefix}${command == 'plot' ? '.svg' : ''}"] + options)} \\
        ${fileOption('--calls', listOf(calls).findAll { path -> path.name ==~ /.*\.dmr\.bed(\.gz)?/ }.take(1))} \\
        ${fileOptions(file_options, files)} \\
        ${args}
    ${versions(task.process)}
    """

    stub:
    def prefix = task.ext.prefix ?: meta.id
    def suffix = [explore: '.explore.html', outliers: '.outliers.bed', matrix: '.level.tsv.gz', plot: '.svg'][command]
    """
    touch -- ${words(["${prefix}${suffix}"])}
    ${versions(task.process)}
    """
}
