include { fileOption ; fileOptions ; heap ; versions ; words } from '../shell'

process EVIMETH_SPLIT {
    tag "${meta.id}"
    label 'process_low'
    conda "${moduleDir}/environment.yml"
    container 'evimeth:0.3.0'

    input:
    tuple val(meta), path(sheet, stageAs: 'sheet/*'), path(tables, stageAs: 'table?/*')
    tuple val(meta2), path(fasta, stageAs: 'reference/*'), path(fai, stageAs: 'reference/*')
    tuple val(file_options), path(files, stageAs: 'file?/*')
    val options

    output:
    tuple val(meta), path('*.evc'), emit: stores
    path 'versions.yml', emit: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    def prefix = task.ext.prefix ?: meta.id
    """
    ${heap(task.memory)}
    evimeth split \\
        --threads ${task.cpus} \\
        ${fileOption('--samples', sheet)} \\
        ${fileOption('--count-matrix', tables)} \\
        ${words(["--output=${prefix}"] + options)} \\
        ${fileOption('--reference', fasta)} \\
        ${fileOptions(file_options, files)} \\
        ${args}
    ${versions(task.process)}
    """

    stub:
    def prefix = task.ext.prefix ?: meta.id
    """
    touch -- ${words(["${prefix}.1.evc"])}
    ${versions(task.process)}
    """
}
