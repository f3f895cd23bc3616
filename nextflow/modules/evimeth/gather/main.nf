include { fileOption ; fileOptions ; heap ; listOf ; versions ; words } from '../shell'

process EVIMETH_GATHER {
    tag "${meta.id}"
    label 'process_medium'
    conda "${moduleDir}/environment.yml"
    container 'evimeth:0.3.0'

    input:
    tuple val(meta), path(model, stageAs: 'model/*'), path(stores, stageAs: 'counts?/*'), path(shards, stageAs: 'shards/*')
    tuple val(file_options), path(files, stageAs: 'file?/*')
    val options

    output:
    tuple val(meta), path("${task.ext.prefix ?: meta.id}[._]*"), emit: results
    tuple val(meta), path("${task.ext.prefix ?: meta.id}.sites.tsv.gz"), path("${task.ext.prefix ?: meta.id}.sites.tsv.gz.{tbi,csi}"), emit: sites, optional: true
    tuple val(meta), path("${task.ext.prefix ?: meta.id}.regions.tsv.gz"), path("${task.ext.prefix ?: meta.id}.regions.tsv.gz.{tbi,csi}"), emit: regions, optional: true
    tuple val(meta), path("${task.ext.prefix ?: meta.id}.dmc.bed"), emit: dmcs, optional: true
    tuple val(meta), path("${task.ext.prefix ?: meta.id}.dmr.bed"), emit: dmrs, optional: true
    tuple val(meta), path("${task.ext.prefix ?: meta.id}.domains.bed"), emit: domains, optional: true
    tuple val(meta), path("${task.ext.prefix ?: meta.id}.{dmr,dmc,domains}.bed.gz*"), emit: indexed_calls, optional: true
    tuple val(meta), path("${task.ext.prefix ?: meta.id}.dmr.samples.tsv"), emit: levels, optional: true
    tuple val(meta), path("${task.ext.prefix ?: meta.id}.genes.tsv"), emit: genes, optional: true
    tuple val(meta), path("${task.ext.prefix ?: meta.id}.gene_sets.tsv"), emit: gene_sets, optional: true
    tuple val(meta), path("${task.ext.prefix ?: meta.id}.xlsx"), emit: workbook, optional: true
    tuple val(meta), path('*.{bw,bb,track.bed}'), emit: tracks, optional: true
    tuple val(meta), path("${task.ext.prefix ?: meta.id}.igv.xml"), emit: igv, optional: true
    tuple val(meta), path("${task.ext.prefix ?: meta.id}.hub.txt"), emit: hub, optional: true
    tuple val(meta), path("${task.ext.prefix ?: meta.id}.report.html"), emit: report, optional: true
    tuple val(meta), path("${task.ext.prefix ?: meta.id}_mqc.json"), emit: multiqc, optional: true
    tuple val(meta), path("${task.ext.prefix ?: meta.id}.summary.json"), emit: summary
    path 'versions.yml', emit: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    def prefix = task.ext.prefix ?: meta.id
    """
    ${heap(task.memory)}
    evimeth gather \\
        --threads ${task.cpus} \\
        ${fileOption('--model', model)} \\
        --counts ${words(listOf(stores))} \\
        ${words(["--output=${prefix}"] + options)} \\
        ${fileOptions(file_options, files)} \\
        ${args} \\
        -- ${words(listOf(shards))}
    ${versions(task.process)}
    """

    stub:
    def prefix = task.ext.prefix ?: meta.id
    def tables = ['.sites.tsv.gz', '.sites.tsv.gz.tbi', '.regions.tsv.gz', '.regions.tsv.gz.tbi', '.dmc.bed', '.dmr.bed']
    def more = ['.domains.bed', '.dmr.samples.tsv', '.xlsx']
    def others = ['.delta.bw', '.evidence.bw', '.dmr.bb', '.igv.xml', '.report.html', '_mqc.json', '.summary.json']
    """
    touch -- ${words((tables + more + others).collect { suffix -> "${prefix}${suffix}" })}
    ${versions(task.process)}
    """
}
