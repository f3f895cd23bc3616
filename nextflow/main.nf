#!/usr/bin/env nextflow

// From a sample sheet to evimeth's tables, tracks and report. See docs/workflows.md.

include { EVIMETH_SHEET } from './modules/evimeth/sheet/main'
include { EVIMETH } from './subworkflows/evimeth/main'
include { existing ; stageable } from './inputs/files'
include { countsFinder } from './inputs/methylseq'
include { argumentsOf ; columnArguments ; filesOf ; helpText ; isOn ; matrixFiles ; someArguments ; validate ; valueOf } from './inputs/parameters'
include { samplesOf } from './inputs/sheet'
include { viewsOf } from './inputs/views'

def causeOf(thrown) {
    return thrown instanceof java.lang.reflect.InvocationTargetException ? causeOf(thrown.cause) : thrown
}

workflow {
    if (isOn('help')) {
        log.info(helpText())
        return
    }
    if (isOn('validate_params')) {
        validate()
    }

    def sheet = existing(params.input, '--input')
    def fasta = valueOf('reference') ? existing(valueOf('reference'), '--reference') : null
    def fai = fasta ? fasta.resolveSibling(fasta.name + '.fai') : null
    def readingFiles = filesOf('read').findAll { name, _paths -> name != 'reference' }
    def files = [
        fasta: fasta ? stageable(fasta) : null,
        fai: fai?.exists() ? stageable(fai) : null,
        count_matrix: matrixFiles(),
        counts: readingFiles,
        fit: readingFiles + filesOf('fit'),
        gather: filesOf('write') + filesOf('fit').subMap(['aliases']),
    ]

    // These reach counts with each sample, since the sheet may give others.
    def bySample = [format: valueOf('format'), read_tag: valueOf('read_tag')]
    def reading = argumentsOf('read').findAll { argument -> !(argument.tokenize('=')[0] in ['--format', '--read-tag']) }
    // The IGV session names the user's reference, not the link to it in a task's folder.
    def genome = fasta?.scheme == 'file' ? ['--reference=' + fasta] : []
    def options = [
        counts: reading,
        split: argumentsOf('read') + someArguments(['--sample-column']),
        fit: reading + argumentsOf('fit'),
        gather: argumentsOf('write') + genome,
        views: viewsOf(),
        views_only: isOn('outliers_only'),
    ]

    if (params.methylseq && files.count_matrix) {
        error('give either --methylseq or --count_matrix')
    }
    def finder = params.methylseq ? countsFinder(params.methylseq, valueOf('context')) : null
    ch_sheet = channel.of([[id: params.prefix.toString()], stageable(sheet)])
    EVIMETH_SHEET(ch_sheet, columnArguments())
    ch_samples = EVIMETH_SHEET.out.rows.flatMap { _meta, rows ->
        try {
            return files.count_matrix ? [] : samplesOf(sheet, rows, bySample, finder)
        }
        catch (java.lang.reflect.InvocationTargetException wrapped) {
            // Inside an operator, Nextflow would print the wrapper and not the message.
            error(causeOf(wrapped).message)
        }
    }
    EVIMETH(ch_samples, ch_sheet, files, options, params.shards.toString().toInteger())

    EVIMETH.out.versions
        .mix(EVIMETH_SHEET.out.versions)
        .map { versions -> versions.text }
        .unique()
        .collectFile(name: 'versions.yml', sort: true, storeDir: file(params.outdir.toString(), glob: false).resolve('pipeline_info'))
}
