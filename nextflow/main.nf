#!/usr/bin/env nextflow

// From a sample sheet to evimeth's tables, tracks and report. See docs/workflows.md.

include { EVIMETH } from './subworkflows/evimeth/main'
include { existing ; stageable } from './inputs/files'
include { argumentsOf ; helpText ; validate ; valuesOf } from './inputs/parameters'
include { samplesOf ; textWithoutUrls } from './inputs/sheet'

def fileOf(name) {
    return params[name] ? stageable(existing(params[name], "--${name}")) : null
}

def filesOf(name) {
    return valuesOf(params[name]).collect { value -> stageable(existing(value, "--${name}")) }
}

workflow {
    if (params.help) {
        log.info(helpText())
        return
    }
    if (params.validate_params) {
        validate()
    }

    def sheet = existing(params.input, '--input')
    def fasta = params.reference ? existing(params.reference, '--reference') : null
    def fai = fasta ? fasta.resolveSibling(fasta.name + '.fai') : null
    def files = [
        fasta: fileOf('reference'),
        fai: fai?.exists() ? stageable(fai) : null,
        regions: fileOf('regions'),
        chrom_sizes: fileOf('chrom_sizes'),
        intervals: filesOf('intervals'),
        exclude: filesOf('exclude'),
        annotate: filesOf('annotate'),
    ]

    // The IGV session names the user's reference, not the link to it in a task's folder.
    def genome = fasta?.scheme == 'file' ? ['--reference=' + fasta] : []
    def reading = argumentsOf('reading')
    def covariates = valuesOf(params.covariates).collect { column -> '--covariate=' + column }
    def options = [
        counts: reading,
        fit: reading + argumentsOf('design') + covariates + argumentsOf('tests'),
        gather: argumentsOf('tracks') + genome,
    ]

    ch_sheet = Channel.of(textWithoutUrls(sheet))
        .collectFile(name: 'samples.txt')
        .map { copy -> [[id: params.prefix.toString()], copy] }
    EVIMETH(Channel.fromList(samplesOf(sheet, params.format)), ch_sheet, files, options, params.shards as Integer)

    EVIMETH.out.versions
        .map { versions -> versions.text }
        .unique()
        .collectFile(name: 'versions.yml', sort: true, storeDir: file(params.outdir.toString(), glob: false).resolve('pipeline_info'))
}
