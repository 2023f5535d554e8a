package compare_test

import (
	"context"
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/sources/synthetic"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/protein"
)

const (
	kinase, transporter = "GO:9000102", "GO:9000107" // in synth-go
	numGenes, kinases   = 20, 5
)

// lines has the pattern once for each gene. In it # is the gene's number, TERM its term and RESIDUES its sequence.
func lines(genes int, pattern string) (text string) {
	for i := range genes {
		term := transporter
		if i < kinases {
			term = kinase
		}
		words := strings.NewReplacer("#", fmt.Sprint(10+i), "TERM", term, "RESIDUES", RandomResidues(90, uint64(i)))
		text += words.Replace(pattern) + "\n"
	}
	return text
}

func TestASpeciesGenesAreJoinedToTheirSequencesAndCountOnce(t *testing.T) {
	const (
		uniProt      = ">sp|Q9ZZ#|ABC#_TEST A protein OS=Test species GN=abc# PE=1\nRESIDUES"
		isoforms     = ">DN#_c0_g1_i1.p1\nRESIDUES\n>DN#_c0_g1_i2.p1\nRESIDUESAA"
		isoformTerms = "DN#_c0_g1_i1.p1\tTERM\nDN#_c0_g1_i2.p1\tTERM"
	)
	for why, c := range map[string]struct {
		file, terms, gene string
		inFile            int
		hasSecond         bool
	}{
		"terms by the headers' symbols":   {uniProt, "abc#\tTERM", "Q9ZZ#", numGenes, false},
		"terms by accession":              {uniProt, "Q9ZZ#\tTERM", "abc#", numGenes, false},
		"the same beside another species": {uniProt, "Q9ZZ#\tTERM", "Q9ZZ#", numGenes, true},
		"isoforms":                        {isoforms, isoformTerms, "DN#_c0_g1", numGenes, false},
		"isoforms and a network of some":  {"DN#_c0_g1\tDN10_c0_g1", isoformTerms, "DN#_c0_g1", 8, false},
	} {
		species := []compare.Files{{Network: File(t, "own", lines(c.inFile, c.file)), Annotations: File(t, "terms.tsv", lines(numGenes, c.terms))}}
		if c.hasSecond {
			species = append(species, compare.Files{Network: File(t, "other.fa", lines(numGenes, ">other#\nRESIDUES"))})
		}
		comparison := compare.FromFiles(species...)
		comparison.Options.Ontology = "synth-go"
		r := Must(comparison.Set(t.Context(), lines(4, c.gene)))
		best := r.Terms[0].Terms[0]
		Equal(t, why, []int{best.InSet, best.SetSize, best.InBackground, best.BackgroundSize}, []int{4, 4, kinases, numGenes})
	}
}

func TestANetworksGenesAnswerToTheirSequencesNames(t *testing.T) {
	c := compare.FromFiles(compare.Files{
		Network:     File(t, "g.el", lines(8, "abc#\tabc10")),
		Sequences:   File(t, "g.fa", lines(numGenes, ">sp|Q9ZZ#|ABC#_TEST A protein OS=Test species GN=abc#\nRESIDUES")),
		Annotations: File(t, "terms.tsv", lines(10, "abc#\tTERM")),
	})
	c.Options.Ontology = "synth-go"
	r := Must(c.Set(t.Context(), "Q9ZZ11", "Q9ZZ19", "Q9ZZ29"))
	Equal(t, "a node, an annotated gene and a mere sequence", r.Symbols([]int{0, 1, 2}), []string{"abc11", "abc19", "abc29"})
	Equal(t, "a page", Must(c.Protein(t.Context(), "Q9ZZ12"))[0].Name, "abc12")
}

func TestHumanAloneKnowsItsAccessionsAndComplexes(t *testing.T) {
	Data(t, "species/human.fa.gz")
	r := Must(compare.Species("human").Set(t.Context(), "P38398", "P51587", "Q06609"))
	Equal(t, "genes", r.Symbols([]int{0, 1, 2}), []string{"BRCA1", "BRCA2", "RAD51"})
	Contains(t, r.Complexes[0].Terms[0].Name, "BRCC")
}

func TestATableOfHitsJoinsThroughANamedSpeciesSequences(t *testing.T) {
	Data(t, "species/human.fa.gz")
	const table = "YAL012W\tsp|P32929|P32929_HUMAN\t400\nYBR160W\tsp|P06493|P06493_HUMAN\t380\n" // as graal search names them
	c := compare.Species("yeast", "human")
	c.Options.Scores = []string{File(t, "hits.tsv", table)}
	found := Must(c.Counterparts(t.Context(), "yeast:CYS3"))
	best := found.Right.Protein(found.Shortlist()[0].Right)
	Prints(t, "its counterpart", []any{best.Symbol, best.InNetwork}, "[CTH true]")
}

// counting returns a context with a new cache, and a count of the results that one stage stores there.
func counting(t *testing.T, stage *cache.Stage) (context.Context, *atomic.Int32) {
	ctx, _ := Listening(t)
	var stored atomic.Int32
	return cache.Observe(ctx, func(name string, _ any) {
		if name == stage.Name {
			stored.Add(1)
		}
	}), &stored
}

func TestBothOrdersShareOneSearchAndGiveTheSamePairs(t *testing.T) {
	ctx, searched := counting(t, cache.Search)
	backward := Must(compare.Species("demo-b", "demo-a").Counterparts(ctx))
	Equal(t, "queries", int(searched.Swap(0)) <= len(records("synth-a1")), true)
	forward := Must(compare.Species("demo-a", "demo-b").Counterparts(ctx))
	Equal(t, "searched again", searched.Load(), 0)
	Equal(t, "the species", []match.Side{backward.Right, backward.Left}, []match.Side{forward.Left, forward.Right})
	Equal(t, "the hits", backward.Hits[1], forward.Hits[0])
	pairs := func(r *match.Result, pattern string) (all []string) {
		for _, c := range r.Candidates {
			all = append(all, fmt.Sprintf(pattern, c.Left, c.Right, c.Probability))
			for _, s := range c.Supporters {
				all = append(all, fmt.Sprintf(pattern, s.Left, s.Right, c.Support))
			}
		}
		return slices.Sorted(slices.Values(all))
	}
	Equal(t, "the pairs", pairs(backward.Result, "%[2]s %[1]s %[3]g"), pairs(forward.Result, "%s %s %g"))
	byLeft := func(a, b match.Candidate) int { return strings.Compare(a.Left, b.Left) }
	Equal(t, "in order", slices.IsSortedFunc(backward.Candidates, byLeft), true)
}

func TestAFileThatIsSavedDuringARunDoesNotPoisonTheCache(t *testing.T) {
	whole := synthetic.File("synth-a1")
	half := strings.Join(strings.Split(whole, "\n")[:400], "\n")
	for name, ask := range map[string]func(context.Context, *compare.Comparison) string{
		"counterparts": func(ctx context.Context, c *compare.Comparison) string { return Must(c.Counterparts(ctx)).Left.Digest },
		"a page": func(ctx context.Context, c *compare.Comparison) string {
			return Must(c.Protein(ctx, "demo-b:gen001"))[0].Counterparts.Left.Digest
		},
	} {
		ctx, _ := Listening(t)
		path := File(t, "g.el", whole)
		open := func() *compare.Comparison {
			return compare.FromFiles(compare.Files{Network: path, Sequences: "demo-a"}, compare.Files{Network: "demo-b"})
		}
		running := open()
		old := Must(running.Network(ctx, 0)).Digest()
		Check(t, os.WriteFile(path, []byte(half), 0o600))
		Equal(t, name+" of the run", ask(ctx, running), old)
		Equal(t, name+" of a new run", ask(ctx, open()), Must(open().Network(ctx, 0)).Digest())
	}
}

// The test fails for a new option until it has a change here.
func TestEveryOptionChangesTheKeyOfAnAnswer(t *testing.T) {
	ctx, answered := counting(t, cache.Answers)
	orthologs := File(t, "orthologs.tsv", synthetic.File("synth-orthologs"))
	changes := map[string]func(*compare.Options){
		"":          func(*compare.Options) {},
		"Ontology":  func(o *compare.Options) { o.Ontology = "synth-go" },
		"Complexes": func(o *compare.Options) { o.Complexes = []string{"synth-complexes"} },
		"GivenOnly": func(o *compare.Options) { o.GivenOnly = true },
		"Scores":    func(o *compare.Options) { o.Scores = []string{"synth-scores"} },
		"Orthologs": func(o *compare.Options) { o.Orthologs = []string{orthologs} },
		"Taxon":     func(o *compare.Options) { o.Taxon = "1" },
		"PaperRule": func(o *compare.Options) { o.PaperRule = true },
		"Pairs":     func(o *compare.Options) { o.Pairs = []string{"pair"} },
		"Truths":    func(o *compare.Options) { o.Truths = []string{"truth"} },
		"Search":    func(o *compare.Options) { o.Search.Fast = true },
		"FittedOn":  func(o *compare.Options) { o.FittedOn = "both" },
		"Rank":      func(o *compare.Options) { o.Rank.Experimental = true },
		"Modules":   func(o *compare.Options) { o.Modules.Seed = 2 },
		"Reading":   func(o *compare.Options) { o.Reading = map[string]format.Options{"synth-go-middle": {Species: "all"}} },
	}
	options := []string{""}
	for field := range reflect.TypeFor[compare.Options]().Fields() {
		options = append(options, field.Name)
	}
	ask := func(option string) int32 {
		c := compare.FromFiles(compare.Files{Network: "demo-a", Annotations: "synth-go-middle"}, compare.Files{Network: "demo-b"})
		changes[option](&c.Options)
		Must(c.Protein(ctx, "demo-a:gen001"))
		return answered.Swap(0)
	}
	for _, option := range options {
		Equal(t, "new answers with "+option, ask(option), 1)
	}
	Equal(t, "new answers with the same options", ask("Rank"), 0)
}

func TestTheTaxonAndTheEvidenceReachTheRanking(t *testing.T) {
	page := func(taxon string, experimental bool) ([]protein.Profile, error) {
		c := compare.FromFiles(compare.Files{Network: "demo-a", Taxon: taxon}, compare.Files{Network: "demo-b"})
		c.Options.Rank.Experimental = experimental
		return c.Protein(t.Context(), "demo-a:gen001")
	}
	Equal(t, "the evidence matters", cache.Digest(Must(page("", true))[0].New) != cache.Digest(Must(page("", false))[0].New), true)
	_, err := page("fly", false)
	Fails(t, err, "Files.Taxon takes NCBI's number")

	Data(t, "go/taxa")
	c := compare.FromFiles(compare.Files{
		Network: File(t, "g.el", lines(numGenes, "abc#\tabc10")), Taxon: "83333",
		Annotations: File(t, "terms.tsv", lines(numGenes, "abc#\tGO:0005737")),
	})
	Equal(t, "the taxon", Must(c.Protein(t.Context(), "abc11"))[0].Taxon, "83333")
}
