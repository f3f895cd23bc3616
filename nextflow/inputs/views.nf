// The runs of explore, outliers, matrix and plot that the parameters ask for. They share the filters of the test.

include { filesOf ; isOn ; someArguments ; valuesOf } from './parameters'

def viewsOf() {
    def common = someArguments(['--sample-column', '--min-depth', '--max-depth'])
    def groups = someArguments(['--group-column'])
    def places = filesOf('fit').subMap(['intervals', 'exclude', 'aliases'])
    def genes = filesOf('write').subMap(['annotate'])
    def views = []
    if (isOn('outliers_only') && valuesOf('plot_genes', [type: 'array'])) {
        error('--plot_genes draws the calls between groups, which --outliers_only leaves out')
    }
    if (isOn('explore')) {
        views << [command: 'explore', options: common + groups, files: places + genes]
    }
    if (isOn('outliers') || isOn('outliers_only')) {
        def tests = someArguments(['--covariate', '--fdr', '--min-delta', '--min-sites', '--min-samples', '--spike-in', '--keep-spike-ins'])
        views << [command: 'outliers', options: common + tests, files: places + filesOf('fit').subMap(['regions', 'snps']) + genes]
    }
    if (isOn('matrix')) {
        views << [command: 'matrix', options: common + someArguments(['--tiles']), files: places + filesOf('fit').subMap(['regions'])]
    }
    return views + valuesOf('plot_genes', [type: 'array']).collect { gene ->
        def name = gene.toString().replaceAll('[^A-Za-z0-9._-]', '_')
        [command: 'plot', name: name, options: common + groups + ['--gene=' + gene], files: places.subMap(['exclude', 'aliases']) + genes]
    }
}
