include { fileOption ; heap ; listOf ; versions ; words } from '../shell'

process EVIMETH_SCAN {
    tag "${meta.id} ${shard} of ${shards}"
    label 'process_low'
    conda "${moduleDir}/environment.yml"
    container 'evimeth:0.3.0'

    input:
    tuple val(meta), path(model, stageAs: 'model/*'), path(stores, stageAs: 'counts?/*'), val(shard), val(shards)

    output:
    tuple val(meta), path('*.evs'), emit: shard
    path 'versions.yml', emit: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    def prefix = task.ext.prefix ?: meta.id
    """
    ${heap(task.memory)}
    evimeth scan \\
        --threads ${task.cpus} \\
        ${fileOption('--model', model)} \\
        --counts ${words(listOf(stores))} \\
        ${words(["--shard=${shard}", "--shards=${shards}", "--output=${prefix}.${shard}.evs"])} \\
        ${args}
    ${versions(task.process)}
    """

    stub:
    def prefix = task.ext.prefix ?: meta.id
    """
    touch -- ${words(["${prefix}.${shard}.evs"])}
    ${versions(task.process)}
    """
}
