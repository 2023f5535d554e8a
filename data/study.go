package data

import (
	"context"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/internal/sources/synthetic"
	"github.com/graal-go/graal/pkg/phylo"
)

// Need is a part of the real data.
type Need int

// The parts. GO includes the sequence scores.
const (
	NeedPPI Need = 1 << iota
	NeedGO
	NeedKEGG
	NeedSpecies
	NeedComplexes // with the benchmarks of groups
	NeedOrder     // of the main pair, for graal.Published
)

// Study names the inputs of the notebooks, each for one of the loaders.
type Study struct {
	Synthetic bool
	// Why says what kept the real data away, if the synthetic study was not asked for.
	Why string

	Left, Right string   // the main pair of networks
	Others      []string // another two networks of the same species
	Noisy       []string // a network, then ever noisier copies under the same names
	Scores      string
	Ontology    string
	LeftGO      string // the left annotations nearest to the paper's date
	RightGO     string
	Releases    []string // of the left annotations, oldest first

	Species   [2]string // a pair with sequences
	Orthologs string    // of that pair

	Annotated   [2]string // a pair with sequences and annotations, for NeedSpecies with NeedGO
	AnnotatedGO [2]string

	Complexes  [2]string // of the annotated pair
	Three      []string  // species: the pair with orthologs, and another
	Benchmarks []Benchmark

	Organisms []Organism
	Groups    []Group
}

// Group is some organisms with their accepted tree.
type Group struct {
	Name     string
	Networks []string
	Accepted *phylo.Tree
}

func groupOfTree(name, prefix, newick string) Group {
	tree, err := phylo.ReadNewick(context.Background(), strings.NewReader(newick), name)
	if err != nil {
		panic(err) // the trees are constants
	}
	g := Group{Name: name, Accepted: tree}
	for _, code := range tree.Leaves() {
		g.Networks = append(g.Networks, prefix+code)
	}
	return g
}

// PaperStudy is the paper's data, or the nearest that can be had.
func PaperStudy() Study {
	return Study{
		Left: "yeast2", Right: "human1", Others: []string{"biogrid-yeast", "biogrid-human"},
		Noisy:  []string{"syeast0", "syeast05", "syeast15", "syeast25"},
		Scores: "yeast2-human1", Ontology: "go-basic", LeftGO: "yeast-2011", RightGO: "human",
		Releases: []string{"yeast-2005", "yeast-2011", "yeast"}, Organisms: Organisms(),
		Species: [2]string{"species:pombe", "species:yeast"}, Orthologs: "pombe-yeast",
		Annotated: [2]string{"species:yeast", "species:human"}, AnnotatedGO: [2]string{"yeast", "human"},
		Complexes: [2]string{"yeast-complexes", "human-complexes"}, Benchmarks: napabenchFamilies(),
		Three: []string{"species:pombe", "species:yeast", "species:human"},
		Groups: []Group{
			groupOfTree("protists", "kegg:", "(((cho,cpv),(pfa,(tan,tpv))),(ddi,ehi));"),
			groupOfTree("fungi", "kegg:", "(ecu,(cne,(spo,(cal,(ago,sce)))));"),
		},
	}
}

// SyntheticStudy is made-up species that evolved along a known tree by the geometric gene
// duplication model. Genes of equal name are orthologs, and their annotations follow their
// place in the model's space.
func SyntheticStudy() Study {
	s := Study{
		Synthetic: true, Left: "synth-a1", Right: "synth-large", Others: []string{"synth-a2", "synth-b1"},
		Noisy:  []string{"synth-a1", "synth-noise05", "synth-noise15", "synth-noise25"},
		Scores: "synth-scores", Ontology: "synth-go", LeftGO: "synth-go-middle", RightGO: "synth-go-large",
		Releases: []string{"synth-go-old", "synth-go-middle", "synth-go-new"},
		Species:  [2]string{"synth-a1", "synth-large"}, Orthologs: "synth-orthologs",
		Annotated: [2]string{"synth-a1", "synth-large"}, AnnotatedGO: [2]string{"synth-go-middle", "synth-go-large"},
		Complexes: [2]string{"synth-complexes", "synth-complexes-large"}, Three: []string{"synth-a1", "synth-large", "synth-a3"},
		Benchmarks: []Benchmark{{"synthetic pair", Collection{
			Species: []Species{{Network: "synth-a1"}, {Network: "synth-large"}}, Scores: []string{"synth-scores"}, Truths: []string{"synth-families", "synth-families-large"},
		}}},
		Groups: []Group{groupOfTree("first kind", "", synthetic.Trees[0]), groupOfTree("second kind", "", synthetic.Trees[1])},
	}
	for _, g := range s.Groups {
		for _, name := range g.Networks {
			clade := "clade " + strings.TrimPrefix(name, "synth-")[:1]
			s.Organisms = append(s.Organisms, Organism{Network: name, Code: name, Name: name, Kind: g.Name, Clade: clade})
		}
	}
	return s
}

// Choose returns the study that $STUDY names: paper, which fails without the real data, or
// synthetic. With neither, it is the paper's if all that is needed can be had.
func Choose(ctx context.Context, need Need) (Study, error) {
	useSynthetic, why, err := catalog.Unavailable(ctx, PaperStudy().names(need))
	switch {
	case err != nil:
		return Study{}, err
	case !useSynthetic:
		return PaperStudy(), nil
	}
	s := SyntheticStudy()
	s.Why = why
	return s, nil
}

func (s Study) names(need Need) (names []string) {
	if need&NeedPPI != 0 {
		names = slices.Concat([]string{s.Left, s.Right}, s.Others, s.Noisy)
	}
	if need&NeedOrder != 0 && !s.Synthetic {
		names = append(names, s.Left+catalog.OrderedSuffix, s.Right+catalog.OrderedSuffix)
	}
	if need&NeedGO != 0 {
		names = slices.Concat(names, []string{s.Scores, s.Ontology, s.RightGO}, s.Releases)
	}
	if need&NeedSpecies != 0 {
		names = slices.Concat(names, catalog.SpeciesFiles(s.Species[0]), catalog.SpeciesFiles(s.Species[1]), []string{s.Orthologs})
	}
	if need&NeedSpecies != 0 && need&NeedGO != 0 {
		names = slices.Concat(names, catalog.SpeciesFiles(s.Annotated[0]), catalog.SpeciesFiles(s.Annotated[1]))
	}
	if need&NeedComplexes != 0 {
		names = append(names, s.Complexes[:]...)
		for _, b := range s.Benchmarks {
			names = append(names, b.files()...)
		}
	}
	if need&NeedComplexes != 0 && !s.Synthetic {
		names = append(names, catalog.AliasFile(TaxonOf(s.Annotated[0])))
	}
	for i := 0; need&NeedKEGG != 0 && i < len(s.Organisms); i++ {
		names = append(names, s.Organisms[i].Network)
	}
	return names
}
