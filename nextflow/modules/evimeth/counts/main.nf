include { fileOption ; fileOptions ; heap ; listOf ; versions ; words } from '../shell'

process EVIMETH_COUNTS {
    tag "${meta.id}"
    label 'process_low'
    conda "${moduleDir}/environment.yml"
    container 'evimeth:0.3.0'

    input:
    tuple val(meta), path(lanes, stageAs: 'lane?/*')
    tuple val(meta2), path(fasta, stageAs: 'reference/*'), path(fai, stageAs: 'reference/*')
    tuple val(file_options), path(files, stageAs: 'file?/*')
    val options

    output:
    tuple val(meta), path('*.evc'), emit: store
    path 'versions.yml', emit: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    def prefix = task.ext.prefix ?: meta.id
    def format = meta.format ? ["--format=${meta.format}"] : []
    def reads = meta.read_tag ? ["--read-tag=${meta.read_tag}"] : []
    """
    ${heap(task.memory)}
    evimeth counts \\
        --threads ${task.cpus} \\
        ${words(["--output=${prefix}.evc"] + format + reads + options)} \\
        ${fileOption('--reference', fasta)} \\
        ${fileOptions(file_options, files)} \\
        ${args} \\
        ${words(listOf(lanes))}
    ${versions(task.process)}
    """

    stub:
    def prefix = task.ext.prefix ?: meta.id
    """
    touch -- ${words(["${prefix}.evc"])}
    ${versions(task.process)}
    """
}
