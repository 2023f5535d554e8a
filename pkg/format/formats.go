package format

import (
	"regexp"
	"slices"

	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/sequence"
)

// fileFormat is a row of the table of formats. One without a reader is only recognised,
// so that a refusal can name it.
type fileFormat struct {
	name   string // for Options.Format
	about  string // completes "this is"
	advice string // for where it is refused

	mark  *regexp.Regexp     // matches the start of the text
	shape func(*layout) bool // or fits the headings and cells

	document     bool // it is no table, so no more is decided
	plain        bool // the rules choose its columns
	database     bool // its filters apply even to chosen columns
	unmistakable bool // its shape is refused where something else is wanted

	takes option // beside those that any table takes

	network         func(*input) (*sink, error)
	scores          func(*input, func(sequence.Hit) error) error
	annotations     func(*input) annotationParser
	names           func(*input) ([]names.Gene, error)
	ontology, pairs bool // each has one reader
}

func (f *fileFormat) gives(want content) bool {
	return map[content]bool{
		aNetwork: f.network != nil, scores: f.scores != nil, annotations: f.annotations != nil,
		geneNames: f.names != nil, anOntology: f.ontology, anAlignment: f.pairs, orthologs: f.pairs,
	}[want]
}

const (
	saveAsTable = "save it as an edge list or as GraphML"
	forNames    = "a table of names goes with Files.Names"
	notesFirst  = `\A(?:\s*(?:[#%]|//)[^\r\n]*[\r\n])*\s*`
)

func mark(pattern string) *regexp.Regexp { return regexp.MustCompile(pattern) }

// root matches an XML document by its first element.
func root(element string) *regexp.Regexp {
	return mark(`\A(?:\s|<\?[^>]*>|<!--(?s:.*?)-->|<!DOCTYPE[^>]*>)*<(?:\w+:)?(?:` + element + `)[\s>]`)
}

// recognised makes the row of a format that has a mark and no reader.
func recognised(about string, mark *regexp.Regexp, advice string) *fileFormat {
	return &fileFormat{about: about, mark: mark, advice: advice, document: true}
}

// formats lists the formats. The first mark or shape that fits wins.
var formats = []*fileFormat{
	{name: "graphml", about: "a GraphML network", mark: root("graphml"), document: true, network: readGraphML, takes: idsOption},
	{name: "xgmml", about: "an XGMML network", mark: root("graph"), document: true, network: readXGMML, takes: idsOption},
	{name: "gexf", about: "a GEXF network", mark: root("gexf"), document: true, network: readGEXF, takes: idsOption},
	{name: "cx", about: "JSON, such as a CX network", mark: mark(`\A\s*\[\s*\{`), document: true, network: readCX, takes: idsOption},
	{name: "cyjs", about: "JSON, such as a Cytoscape.js network or a server's error", mark: mark(`\A\s*\{\s*["}]`), document: true, network: readCytoscapeJS, takes: idsOption},
	{name: "gw", about: "a LEDA network", mark: mark(notesFirst + `LEDA\.GRAPH`), document: true, network: readLEDA},
	{name: "dot", about: "a Graphviz network", mark: dotStart, document: true, network: readDOT, takes: idsOption},
	{name: "gml", about: "a GML network", mark: gmlStart, document: true, network: readGML, takes: idsOption},
	{name: "pajek", about: "a Pajek network", mark: mark(notesFirst + `(?i)\*(?:network\b|vertices\s+\d)`), document: true, network: readPajek, takes: idsOption},
	{name: "mtx", about: "a Matrix Market file", mark: mark(`\A\s*(?i)%%?MatrixMarket`), document: true, network: readMatrixMarket},
	{name: "lgl", about: "an LGL network", document: true, network: readLGL},
	{name: "obo", about: "an OBO ontology", mark: mark(`\A(?:\s|(?:!|[a-z_-]+: )[^\r\n]*[\r\n])*(?:format-version:|\[Term\])`), document: true, ontology: true},

	recognised("a KGML pathway", root("pathway"), "name the folder that holds an organism's maps"),
	recognised("a GPML pathway", root("Pathway"), saveAsTable),
	recognised("an SBML model", root("sbml"), saveAsTable),
	recognised("PSI-MI XML", root("entrySet"), "download the PSI-MITAB version"),
	recognised("RDF, such as BioPAX or OWL", root("RDF|Ontology"), "download the SIF or OBO version"),
	recognised("BLAST's XML", root("BlastOutput|BlastXML2"), "run BLAST with -outfmt 6"),
	recognised("an HTML page", mark(`\A\s*(?i)(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html|head|body)`), "perhaps an error page was saved"),
	recognised("XML of an unknown kind", mark(`\A\s*<(?:\?xml|!DOCTYPE|\w+ xmlns)`), ""),
	recognised("BLAST's pairwise report", mark(`\AT?BLAST[NPX] \d`), "run BLAST with -outfmt 6"),
	recognised("FASTA sequences", mark(`\A\s*>.*\r?\n[A-Za-z*.-]{10,}\r?(?:\n|\z)`), "graal search makes a table of hits from two such files"),
	recognised("FASTQ reads", mark(`\A@\S.*\r?\n[ACGTN]+\r?\n\+`), ""),
	recognised("a GenBank or UniProt flat file", mark(`\A(?:LOCUS {3,}|ID {3})\S+.* (?:bp|aa|AA\.|BP\.)`), "download the proteins as FASTA"),
	recognised("a GFF file", mark(`\A##gff-version`), "from InterProScan, use the TSV output"),
	recognised("a VCF file", mark(`\A##fileformat=VCF`), ""),
	recognised("a GDF network", mark(`\A\s*nodedef>`), saveAsTable),
	recognised("a UCINET DL network", mark(`\A\s*(?i)dl[\s,]+(?:n[rc]?\s*=|format\s*=)`), saveAsTable),
	recognised("a Netdraw VNA network", mark(`\A\s*(?i)\*(?:node|tie) data`), saveAsTable),
	recognised("a Tulip network", mark(`\A\s*\(tlp\b`), saveAsTable),
	recognised("a DIMACS problem", mark(`\A(?:c\b.*\n)*p (?:edge|col|max|min|sp) \d+ \d+`), saveAsTable),
	recognised("a graph6 or sparse6 network", mark(`\A>>(?:di)?(?:graph|sparse)6<<`), saveAsTable),
	recognised("a NetworkX multiline adjacency list", mark(notesFirst+`\S+ [1-9]\d*\r?\n\S+ \{`), saveAsTable),
	recognised("a Newick or Nexus tree", mark(`\A\s*(?:#NEXUS|\(.*,.*\)\S*;\s*\z)`), ""),
	recognised("a SANA report", mark(`\A(?:\d+ +){4,}\d* *\r?\n(?s:.*)\n(?:Seed|G1):`), "use the .align file, which has the names"),
	recognised("a PDF document", mark(`\A%PDF-`), ""),

	{name: "quickgo", about: "GO annotations from QuickGO", shape: isQuickGO, unmistakable: true, annotations: quickGOParser, takes: speciesOption},
	{name: "gaf", about: "GO annotations in GAF", mark: mark(`\A\s*!\s*gaf-version`), shape: isGAF, unmistakable: true, annotations: gafParser, takes: speciesOption},
	{name: "gpad", about: "GO annotations in GPAD", mark: mark(`\A\s*!\s*gpad?-version`), shape: isGPAD, unmistakable: true, annotations: gpadParser},
	{name: "gene2go", about: "GO annotations in NCBI's gene2go", shape: isGene2GO, unmistakable: true, annotations: gene2goParser, takes: speciesOption},
	{name: "emapper", about: "GO annotations from eggNOG-mapper", shape: isEggNOG, unmistakable: true, annotations: eggNOGParser},
	{name: "interproscan", about: "GO annotations from InterProScan", shape: isInterProScan, unmistakable: true, annotations: interProScanParser},
	{name: "pannzer", about: "GO annotations from PANNZER", shape: isPANNZER, unmistakable: true, annotations: pannzerParser, takes: minScoreOption},
	{name: "blast2go", about: "GO annotations from Blast2GO", shape: isBlast2GO, unmistakable: true, annotations: blast2GOParser},
	{name: "gmt", about: "gene sets in GMT", shape: isGMT, annotations: gmtParser},
	{name: "terms", about: "a list of proteins with their GO terms", shape: isTermList, annotations: termListParser},

	{name: "gene_info", about: "NCBI's gene_info", advice: forNames, shape: isGeneInfo, unmistakable: true, names: readGeneInfo, takes: speciesOption},
	{name: "string-aliases", about: "STRING's aliases", advice: forNames, shape: isStringAliases, unmistakable: true, names: readStringAliases},
	{name: "string-info", about: "STRING's protein info", advice: forNames, shape: isStringInfo, unmistakable: true, names: readStringInfo},
	{name: "idmapping", about: "UniProt's id mapping", advice: forNames, shape: isIDMapping, unmistakable: true, names: readIDMapping},
	{name: "uniprot", about: "a table from UniProt", advice: forNames, shape: isUniProtTable, unmistakable: true, names: readUniProtTable},
	{name: "biomart", about: "a table of names with several kinds of id", shape: isNameTable, names: readNameTable},
	{about: "a table of nodes", advice: "export the edge table", shape: isNodeTable, unmistakable: true},

	{name: "biogrid", about: "a BioGRID network", shape: isBioGRID, database: true, unmistakable: true, network: readBioGRID, takes: speciesOption | geneticOption | idsOption | rnaOption},
	{name: "mitab", about: "a PSI-MITAB network", shape: isMITAB, database: true, unmistakable: true, network: readMITAB, takes: speciesOption | geneticOption | negativeOption | idsOption},
	{name: "string", about: "a STRING network", shape: isSTRING, database: true, network: readSTRING, takes: speciesOption | transferredOption | idsOption},
	{name: "saint", about: "SAINT's list", shape: isSAINT, network: readSAINT, takes: idsOption},
	{name: "hippie", about: "a HIPPIE network", shape: isHIPPIE, network: readHIPPIE, takes: idsOption | columnsOption},
	{name: "cytoscape-table", about: "a Cytoscape edge table", shape: isEdgeTable, network: readEdgeTable},
	{name: "extended-sif", about: "an extended SIF network", shape: isExtendedSIF, network: readExtendedSIF},
	{name: "sif", about: "a SIF network", shape: isSIF, network: readSIF},
	{about: "a matrix without names, under its two sizes", advice: "give two names and a score on each line", shape: isSizedMatrix, unmistakable: true},
	{name: "matrix", about: "a matrix", shape: isMatrix, network: readAdjacencyMatrix, scores: readScoreMatrix},
	{name: "melted", about: "a melted matrix", shape: isMelted, network: readMelted, takes: columnsOption},
	{name: "adjlist", about: "an adjacency list", shape: isAdjacencyList, network: readAdjacencyList},

	{name: "table", about: "an edge list", plain: true, network: readEdgeList},
	{name: "pairs", about: "a list of pairs", plain: true, pairs: true},
	{name: "scores", about: "a table of scores", plain: true, scores: readScoreTable},
	{name: "evalues", about: "a table of E-values", plain: true, scores: readScoreTable},
	{name: "names", about: "two columns of names", plain: true, names: readNamePairs},
}

func formatNamed(name string) *fileFormat {
	if slices.Contains([]string{"el", "csv", "tsv"}, name) {
		name = "table"
	}
	if at := slices.IndexFunc(formats, func(f *fileFormat) bool { return f.name == name }); at >= 0 && name != "" {
		return formats[at]
	}
	return nil
}

func formatNames(want content) (names []string) {
	for _, f := range formats {
		if f.gives(want) {
			names = append(names, f.name)
		}
	}
	return names
}
