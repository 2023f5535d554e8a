package catalog

import (
	"context"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/sources/synthetic"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
)

// A species' name is that of its network. Its other files have these after it.
const (
	sequencesPart = ":sequences"
	namesPart     = ":names"
	infoPart      = ":info"
)

const (
	speciesPrefix    = "species:"
	geneInfo         = "https://ftp.ncbi.nlm.nih.gov/gene/DATA/GENE_INFO/"
	uniProtEukaryota = "https://ftp.uniprot.org/pub/databases/uniprot/current_release/knowledgebase/reference_proteomes/Eukaryota/"
	pomBase          = "https://www.pombase.org/latest_release/"
)

// speciesFiles makes the three entries of a species. The last two need only their addresses and sources.
func speciesFiles(name, latin, upstream, sha256 string, sequences, genes Entry) []Entry {
	path := "species/" + name
	network := Entry{
		Name: speciesPrefix + name, Path: path + ".el.xz", About: latin + ": BioGRID 3.4.164, with sequences and names",
		URL: sana + "regression-tests/NetGO/" + upstream + "-3.4.164.el.xz", SHA256: sha256,
		source: pinnedRelease,
	}
	sequences.Name = network.Name + sequencesPart
	sequences.Path = path + ".fa.gz"
	sequences.About = "its proteins (" + sequences.source + ")"
	sequences.kind = proteomeEntry
	genes.Name = network.Name + namesPart
	genes.Path = path + ".gene_info.gz"
	genes.About = "its genes' names (NCBI Gene)"
	genes.kind = namesEntry
	genes.source = "NCBI Gene"
	return []Entry{network, sequences, genes}
}

func speciesEntries() []Entry {
	const yeastProteins = "/sequence/S288C_reference/orf_protein/orf_trans.fasta.gz"
	return slices.Concat(
		speciesFiles("yeast", "Saccharomyces cerevisiae", "SCerevisiae", "6e14ec5210a63677044b74576fe7996d3be43ed7934c3d115f56108294c23ac2",
			Entry{source: "SGD", URL: "https://downloads.yeastgenome.org" + yeastProteins, others: []address{
				{url: "https://sgd-archive.yeastgenome.org" + yeastProteins},
				{url: "http://sgd-archive.yeastgenome.org" + yeastProteins},
				{
					url:    raw + "rafaellazo/Bioinformatics/e520869dd6043c285ffc5612d909f4bda426583b/orf_trans.fasta.gz",
					sha256: "dca4f4234c44f94942ec806d9d9fbf4703b925f21fb7263fdf29f36fab073907", release: "R64-3-1 of 2021",
				},
			}},
			Entry{URL: geneInfo + "Fungi/Saccharomyces_cerevisiae.gene_info.gz", taxa: "559292,4932"}),
		speciesFiles("pombe", "Schizosaccharomyces pombe", "SPombe", "6b4aa33c99daca48cb3e858c98e561eb10d06473fe5f82f386a7c67967716a7c",
			Entry{source: "PomBase", URL: pomBase + "genome_sequence_and_features/fasta_format/feature_sequences/peptide.fa", others: []address{{
				url: raw + "DIT-HAP/DIT_HAP_streamlit/b51facc0fade7a9b376a02fd90f34a15e153f6a6/" +
					"data/resource/pombase_data/2025-09-01/genome_sequence_and_features/peptide.fa",
				sha256: "7d8ae90fd9c86b1343622624475b172ba8bff52eab99c3783d9928bc9185df62", release: "2025-09-01",
			}}},
			Entry{URL: geneInfo + "Fungi/All_Fungi.gene_info.gz", taxa: "284812,4896"}),
		speciesFiles("human", "Homo sapiens", "HSapiens", "5d200a832ee3dec887ea668676d2723966250b8155e0e8c7ee99b64860da7566",
			Entry{source: "UniProt", URL: uniProtEukaryota + "UP000005640/UP000005640_9606.fasta.gz"},
			Entry{URL: geneInfo + "Mammalia/Homo_sapiens.gene_info.gz", taxa: "9606", others: []address{{
				url:    raw + "stephenslab/single-cell-jamboree/cf4bf67fed6d28c728bdd96f20111a619d1545c4/data/Homo_sapiens.gene_info.gz",
				sha256: "c6e484420888de5f92fd2d97e102acfa55744c569fd086fb452f62b66b0beb06", release: "October 2020",
			}}}),
		speciesFiles("fly", "Drosophila melanogaster", "DMelanogaster", "3ba8c915d0330f78ff27bc33b556bb3d1a9541b5cb7d31510fb73d7b4fa05ad2",
			Entry{source: "UniProt", URL: uniProtEukaryota + "UP000000803/UP000000803_7227.fasta.gz"},
			Entry{URL: geneInfo + "Invertebrates/Drosophila_melanogaster.gene_info.gz", taxa: "7227"}),
		[]Entry{{
			Name: "pombe-yeast", Path: "species/pombe-yeast.orthologs.txt", About: "the orthologs of the two yeasts (PomBase's curators, V2.23)",
			URL:    raw + "Iftahp/yeastTLM/b1d7d55eb1fa64b9ddb68f4b7fdccea40b1e540f/data/pombe_cerevisiae%20manually%20curated%20orthologs%20V2_23.txt",
			SHA256: "842149866a352530cc12d3228721039b5f69b478ec3c277696f9b3c3532049ba",
		}},
	)
}

// IsSpecies reports whether a name is no file, but a catalog name that brings a network, sequences and names.
// An everyday name becomes one through Resolve.
func IsSpecies(name string) bool {
	if isFile(name) {
		return false
	}
	return stringSpecies.MatchString(name) || listed(name+sequencesPart) || synthetic.Has(name+sequencesPart)
}

// SequenceFile returns the file that Proteome reads for a name.
func SequenceFile(name string) string {
	if IsSpecies(name) {
		return name + sequencesPart
	}
	return name
}

// NameFiles returns the files that Names reads for a name.
func NameFiles(name string) []string {
	if parts := SpeciesFiles(name); IsSpecies(name) {
		return parts[min(2, len(parts)):]
	}
	return []string{name}
}

// SpeciesFiles lists the files that a name stands for.
func SpeciesFiles(name string) []string {
	switch {
	case !IsSpecies(name) || synthetic.Has(name):
		return []string{name}
	case strings.HasPrefix(name, stringPrefix):
		return []string{name, name + sequencesPart, name + namesPart, name + infoPart}
	}
	return []string{name, name + sequencesPart, name + namesPart}
}

// speciesNames is nil for a synthetic species, whose names need no table.
func speciesNames(ctx context.Context, species string) (*names.Table, error) {
	if synthetic.Has(species) {
		return nil, nil
	}
	ctx, s := withStore(ctx)
	e, _ := s.entry(species + namesPart)
	ctx = tell.Silent(ctx) // the user cannot act on the rows of other taxa being dropped
	table, err := Names(ctx, species+namesPart, format.Options{Species: e.taxa})
	if err != nil || !strings.HasPrefix(species, stringPrefix) {
		return table, err
	}
	info, err := Names(ctx, species+infoPart)
	if err != nil {
		return nil, err
	}
	return withPreferredNames(table, info), nil
}

// SpeciesNetwork loads a species' network with its table of names. That of a species without links has no nodes.
// It takes only the options that choose among STRING's or BioGRID's links, since the rest are for files.
func SpeciesNetwork(ctx context.Context, species Resolved, given format.Options) (*network.Network, error) {
	ctx, s := withStore(ctx)
	o, err := s.linkOptions(ctx, species.Name, given)
	if err != nil {
		return nil, err
	}
	noteUnusedOptions(ctx, species, given, o)
	kept, sum, err := loadCached(ctx, species.Name, []any{o}, func(ctx context.Context, in *input) (keptNetwork, error) {
		return readLinks(ctx, in.Reader, species.Name, o)
	})
	if err != nil {
		return nil, err
	}
	record(ctx, species.Name, sum, "")
	table, err := speciesNames(ctx, species.Name)
	if err != nil {
		return nil, err
	}
	return kept.build(species.String()).WithNameTable(table), nil
}

func (s *store) linkOptions(ctx context.Context, species string, given format.Options) (format.Options, error) {
	switch {
	case s.isFromBioGRID(species):
		return s.bioGRIDOptions(ctx, species, given)
	case strings.HasPrefix(species, stringPrefix):
		return format.Options{MinScore: given.MinScore, Transferred: new(given.Transferred != nil && *given.Transferred)}, nil
	}
	return format.Options{}, nil
}

// noteUnusedOptions speaks of those that choose among interactions, since a user would expect those to apply.
func noteUnusedOptions(ctx context.Context, species Resolved, given, used format.Options) {
	for _, option := range []struct {
		name     string
		isUnused bool
	}{
		{"Species", given.Species != ""},
		{"MinScore", given.MinScore != nil && used.MinScore == nil},
		{"Transferred", given.Transferred != nil && used.Transferred == nil},
		{"Genetic", given.Genetic && !used.Genetic},
		{"RNA", given.RNA && !used.RNA},
		{"Negative", given.Negative},
	} {
		if option.isUnused {
			tell.Notice(ctx, "Options.%s does not apply to the species %s", option.name, species)
		}
	}
}

// NoNetwork says why a species has none.
func NoNetwork(species Resolved) string {
	if !strings.HasPrefix(species.Name, stringPrefix) {
		return species.String() + " has no network"
	}
	return species.String() + " has no network: no link in STRING reaches Options.MinScore, " +
		"and those that it copies from other species count only with Options.Transferred"
}

func readLinks(ctx context.Context, r io.Reader, name string, o format.Options) (kept keptNetwork, _ error) {
	source, err := textio.Open(ctx, r, name, textio.Options{Part: o.Part})
	if err != nil {
		return kept, err
	}
	if whole, err := source.Peek(4096); errors.Is(err, io.EOF) && onlyHeading.Match(whole) {
		return kept, nil
	}
	o.Part = "" // it is unpacked now
	g, err := format.ReadNetwork(ctx, source, name, o)
	if errors.Is(err, format.ErrNoEdges) {
		return kept, nil
	} else if err != nil {
		return kept, err
	}
	kept.Names = g.Names()
	for u, v := range g.Edges() {
		kept.Ends = append(kept.Ends, int32(u), int32(v))
	}
	return kept, nil
}

// onlyHeading matches STRING's file for a species without any link.
var onlyHeading = regexp.MustCompile(`\Aprotein1 protein2 .*combined_score\s*\z`)

// keptNetwork is a network in the cache, which spares each query the unpacking of its file.
type keptNetwork struct {
	Names []string
	Ends  []int32
}

func (k keptNetwork) build(label string) *network.Network {
	var b network.Builder
	for _, name := range k.Names {
		b.AddNode(name)
	}
	for i := 0; i < len(k.Ends); i += 2 {
		b.AddEdge(k.Names[k.Ends[i]], k.Names[k.Ends[i+1]])
	}
	g, _ := b.Build(label)
	return g
}

// TaxonOf returns NCBI's number for a species of the catalog, or "".
func TaxonOf(species string) string {
	if m, ok := modelNamed(species); ok && !isFile(species) {
		species = m.Name
	}
	if stringSpecies.MatchString(species) {
		return strings.TrimPrefix(species, stringPrefix)
	}
	for _, e := range speciesEntries() {
		if e.Name == species+namesPart {
			taxon, _, _ := strings.Cut(e.taxa, ",")
			return taxon
		}
	}
	return ""
}
