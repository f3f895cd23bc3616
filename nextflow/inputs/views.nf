// The runs of explore, matrix and plot that the parameters ask for. They share the filters of the test.

include { argumentsOf ; filesOf ; isOn ; valuesOf } from './parameters'

def someArguments(names) {
    return argumentsOf('fit').findAll { argument -> argument.tokenize('=')[0] in names }
}

def viewsOf() {
    def depths = someArguments(['--min-depth', '--max-depth'])
    def places = filesOf('fit').subMap(['intervals', 'exclude'])
    def genes = filesOf('write').subMap(['annotate'])
    def views = []
    if (isOn('explore')) {
        views << [command: 'explore', options: depths, files: places + genes]
    }
    if (isOn('matrix')) {
        views << [command: 'matrix', options: depths + someArguments(['--tiles']), files: places + filesOf('fit').subMap(['regions'])]
    }
    return views + valuesOf('plot_genes', [type: 'array']).collect { gene ->
        def name = gene.toString().replaceAll('[^A-Za-z0-9._-]', '_')
        [command: 'plot', name: name, options: depths + ['--gene=' + gene], files: places.subMap(['exclude']) + genes]
    }
}
