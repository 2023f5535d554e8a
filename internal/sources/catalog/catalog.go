package catalog

import "slices"

// Entry is a file in the catalog.
type Entry struct {
	Name  string
	Path  string // under $GRAAL_DATA or the cache
	About string
	URL   string
	// SHA256 pins the upstream file. It is empty for one that changes upstream.
	SHA256 string
	// others are tried in turn if URL fails.
	others []address
	// gzipped means that the pin is of plain text, and the copy here is compressed.
	gzipped bool
	kind    entryKind
	taxa    string // those to keep of a table of names
	// source names the publisher, with the release if that is fixed.
	source string
}

// address is another place that has an entry.
type address struct {
	url string
	// A pinned copy has the SHA-256 of its unpacked content, and may be of an older release.
	sha256, release string
}

// entryKind says what an entry without a pin must read as.
type entryKind int

const (
	oboEntry entryKind = iota + 1
	gafEntry
	networkEntry
	proteomeEntry
	namesEntry
	taxaEntry
	complexesEntry
	goIndexEntry
	goaIndexEntry
	bioGRIDEntry
)

const (
	raw         = "https://raw.githubusercontent.com/"
	sana        = raw + "waynebhayes/SANA/1ed68dbe8bf346f67321d9fb2ff5529dda0dbd82/"
	ontologizer = raw + "sba1/ontologizer/82cee39d5ebccd8abd16858f07b2b8495b2dbd88/ontologizer.tests/data/"
	cytoscape   = raw + "cytoscape/cytoscape2/a503bf1b4cdced468634cbbc9b0fb20a8de3e38c/tags/cyto-2_2-rc2/testData/annotation/"
	bgm         = raw + "neurodata/bgm/3cc3cac05c8de90c90ec723dd116c83ed812db45/data/processed_split/"
	goCurrent   = "https://current.geneontology.org/annotations/gaf/"
)

func ppi(name, upstream, about, sha256 string) Entry {
	return Entry{
		Name: name, Path: "ppi/" + name + ".el", About: about, SHA256: sha256,
		URL:    sana + "networks/" + upstream + "/" + upstream + ".el",
		source: map[string]string{"yeast2": "Collins et al. 2007", "human1": "Radivojac et al. 2008"}[name],
	}
}

// OrderedSuffix names the LEDA file that has a network in the GRAAL authors' order of nodes.
const OrderedSuffix = ".gw"

func ordered(name, upstream, sha256 string) Entry {
	return Entry{
		Name: name + OrderedSuffix, Path: "ppi/" + name + OrderedSuffix, SHA256: sha256,
		About: name + " in the authors' order, which the published method reads",
		URL:   sana + "networks/" + upstream + "/" + upstream + ".gw",
	}
}

// Catalog lists the files that can be downloaded. KEGG's are listed by Organisms,
// and STRING's species are found by FindTaxa.
func Catalog() []Entry {
	return slices.Concat([]Entry{
		ppi("yeast2", "yeast", "the paper's yeast network (Collins et al. 2007)", "2adfb430b98f0b17a44fe2e321c2f369c6af39351fc41bd4d655b57a2eea650c"),
		ppi("human1", "human", "the paper's human network (Radivojac et al. 2008)", "72d2d42c63f2bc5c6943693244c6ae58787f870ecabbb98781fba0ccf8b5d78b"),
		ordered("yeast2", "yeast", "905daf126f6cf8c382987ad98aef01e53627a91f08252f993ff8bbac5c07995a"),
		ordered("human1", "human", "68ab47b209abe6b00d0a9a321d92b953223a6165780a291509531e21b242692d"),
		ppi("biogrid-yeast", "SCerevisiae", "BioGRID yeast, by Entrez id", "1a91edf24a6b2e023796916b9e8381905585e05e8c6d781f0250dd1c446fc5cc"),
		ppi("biogrid-human", "HSapiens", "BioGRID human, by Entrez id", "4a5faa2820ba69708faa8d55009788299d8879bb8bf37e1e2437b047837ca0df"),
		ppi("syeast0", "syeast0", "high-confidence yeast", "ee49573dd20fff5492b1a96a59243eb89b0a8db9a22132687c8304e42f98b505"),
		ppi("syeast05", "syeast05", "syeast0 with 5% more edges", "aeb17cf279d908217d40fe52348b514b6ffa0f2d9d588d79567448b4e999f523"),
		ppi("syeast15", "syeast15", "syeast0 with 15% more edges", "edafdd76973e1797d69e8e8c2072392e91dfce1a5115e37374653df45747f3c9"),
		ppi("syeast25", "syeast25", "syeast0 with 25% more edges", "727b36dd274f2e37d3b6971811e2f61e194a978df1a82ae0a95ed5c0c9ac175e"),
		{
			Name: "yeast2-human1", Path: "ppi/yeast2-human1.similarity.xz", About: "sequence scores of yeast2 against human1",
			URL: sana + "sequence/yeast-human.simple.xz", SHA256: "ee2fca57233d86021a6a71c256362f26d3d7eb2f8a92c099af5cf240931f2385",
		},
		{
			Name: "worm-synapses", Path: "connectomes/herm_chem_edgelist.csv", About: "the chemical synapses of C. elegans (Cook et al. 2019)",
			URL: bgm + "herm_chem_edgelist.csv", SHA256: "d78f7a313a3270bdf7873b7ccb786a0b4e0e3e856896b570e18ad192eb58400e", source: "Cook et al. 2019",
		},
		{
			Name: "worm-neurons", Path: "connectomes/herm_chem_nodes.csv", About: "each of those neurons' side and pair (Pedigo et al. 2023)",
			URL: bgm + "herm_chem_nodes.csv", SHA256: "8a4711b0ee3d5ec6f5ec5cab419c17958523ff39c3a03196807fa49b8e6b7f7a", source: "Pedigo et al. 2023",
		},
		{
			Name: "go-basic", Path: "go/go-basic.obo.gz", About: "the Gene Ontology", URL: "https://purl.obolibrary.org/obo/go/go-basic.obo", kind: oboEntry,
			others: []address{{url: "https://current.geneontology.org/ontology/go-basic.obo"}},
		},
		{
			Name: "go-2012", Path: "go/go-2012.obo.gz", About: "the Gene Ontology of January 2012",
			URL: ontologizer + "gene_ontology.1_2.obo.gz", SHA256: "6f38dc71e8b70d2ea5d57a038a7d79a3f5659edda41a4f5e71d68fc335086308",
		},
		{Name: "human", Path: "go/human.gaf.gz", About: "human GO annotations", URL: goCurrent + "HUMAN-uniprot.gaf.gz", kind: gafEntry, source: "GO Consortium"},
		{Name: "yeast", Path: "go/yeast.gaf.gz", About: "yeast GO annotations (SGD)", URL: goCurrent + "YEAST-mod.gaf.gz", kind: gafEntry, source: "SGD"},
		{
			Name: "fly", Path: "go/fly.gaf.gz", About: "fly GO annotations (FlyBase)", URL: goCurrent + "DROME-mod.gaf.gz", kind: gafEntry, source: "FlyBase",
			others: []address{{url: goCurrent + "DROME-uniprot.gaf.gz"}},
		},
		{
			Name: "pombe", Path: "go/pombe.gaf.gz", About: "fission yeast GO annotations (PomBase)", URL: goCurrent + "SCHPO-mod.gaf.gz", kind: gafEntry, source: "PomBase",
			others: []address{{url: pomBase + "gene_ontology/gene_ontology_annotation.gaf.tsv"}, {url: goCurrent + "SCHPO-uniprot.gaf.gz"}},
		},
		{
			Name: "yeast-2011", Path: "go/yeast-2011.gaf.gz", About: "yeast GO annotations of December 2011 (SGD)",
			URL: ontologizer + "gene_association.sgd.gz", SHA256: "26f28dbf7cd75f3921dde58ce9be299132c28bd632f2d5e6ada633cb9648e59a",
		},
		{
			Name: "yeast-2005", Path: "go/yeast-2005.gaf.gz", About: "yeast GO annotations of 2005 (SGD)", gzipped: true,
			URL: cytoscape + "gene_association.sgd", SHA256: "93c685c2087c71878e05d89eb0cc6473538fba0a29e24801d90da44128cd4d02",
		},
	}, constraintEntries, speciesEntries(), complexEntries(), napabenchEntries())
}
