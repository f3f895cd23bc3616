include { fileOption ; versions ; words } from '../shell'

process EVIMETH_SHEET {
    tag "${meta.id}"
    label 'process_low'
    conda "${moduleDir}/environment.yml"
    container 'evimeth:0.3.0'

    input:
    tuple val(meta), path(sheet, stageAs: 'sheet/*')
    val options

    output:
    tuple val(meta), path('rows.json'), emit: rows
    path 'versions.yml', emit: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    """
    evimeth sheet ${fileOption('--samples', sheet)} ${words(options)} > rows.json
    ${versions(task.process)}
    """

    // The stub reads the sheet too, since its samples decide which tasks there are.
    stub:
    """
    evimeth sheet ${fileOption('--samples', sheet)} ${words(options)} > rows.json
    ${versions(task.process)}
    """
}
