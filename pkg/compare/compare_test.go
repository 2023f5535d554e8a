package compare_test

import (
	"context"
	"fmt"
	"os"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/sources/synthetic"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/job"
)

func Example() {
	c := compare.Species("synth-a1", "synth-large") // or "yeast", "human"
	found, _ := c.Counterparts(context.Background(), "synth-a1:gen001")
	best := found.Shortlist()[0]
	fmt.Println(best.Left, best.Right, best.Probability > 0.5)
	// Output: GEN001 GEN001 true
}

func TestEachQuestionLoadsOnlyWhatItNeeds(t *testing.T) {
	var read sync.Map
	ctx := job.With(t.Context(), job.Settings{Read: func(in job.Input) { read.Store(in.Name, true) }})
	has := func(name string) bool {
		_, ok := read.Load(name)
		return ok
	}
	c := compare.Species("synth-a1", "synth-large", "no such species")
	Must(c.Network(ctx, 1))
	Prints(t, "for a network", []bool{has("synth-large"), has("synth-a1"), has("synth-large:sequences")}, "[true false false]")
	Must(c.Counterparts(ctx))
	Prints(t, "for counterparts", []bool{has("synth-large:sequences"), has("synth-go")}, "[true false]")
	Must(compare.Species("synth-a1", "synth-large").Protein(ctx, "gen001"))
	Prints(t, "for a page", []bool{has("synth-go"), has("synth-complexes")}, "[true false]")
	_, err := c.Groups(ctx)
	Fails(t, err, "no such species")
}

func TestAProteinsModulesAreSomeOfAll(t *testing.T) {
	ctx, notes := Listening(t)
	c := compare.Species("synth-a1", "synth-large")
	all := Must(c.Modules(ctx))
	member := all.Modules[0].Sides[0].Members[0].Name
	own := Must(c.Modules(ctx, "synth-a1:"+strings.ToLower(member)))
	Equal(t, "the first", own.Modules[0], all.Modules[0])
	Equal(t, "fewer", len(own.Modules) < len(Must(c.Modules(ctx)).Modules), true)
	Prints(t, "sides of the complexes", []any{all.Curated[0].Side, all.Curated[1].Side}, "[left right]")
	Equal(t, "a note", strings.Contains(notes(), "in no module"), false)
}

func TestErrorsSpeakOfOptions(t *testing.T) {
	ctx, net := t.Context(), File(t, "g.el", "a b\n")
	_, err := compare.Species(net, "synth-a1").Counterparts(ctx)
	Fails(t, err, "brings no sequences", "Files.Sequences", "Options.Scores")
	_, err = compare.Species(net).Protein(ctx, "a")
	Fails(t, err, "Files.Annotations")
	_, err = compare.Species("synth-a1").Modules(ctx)
	Fails(t, err, "two species")
	_, err = compare.Species().Network(ctx, 0)
	Fails(t, err, "no species 0")
	_, err = compare.Species().Groups(ctx)
	Fails(t, err, "at least two")
	_, err = compare.Species(net, net).Align(ctx, "best")
	Fails(t, err, "no method")
}

func TestTheFastSearchHasResultsOfItsOwn(t *testing.T) {
	cached, _ := Listening(t)
	c := compare.Species("synth-a1", "synth-large")
	full := Must(c.Counterparts(cached)).Candidates
	c.Options.Search.Fast = true
	fast := Must(c.Counterparts(cached)).Candidates
	fresh := compare.Species("synth-a1", "synth-large")
	fresh.Options.Search.Fast = true
	Equal(t, "after the full search", fast, Must(fresh.Counterparts(t.Context())).Candidates)
	Equal(t, "the two differ", cache.Digest(fast) != cache.Digest(full), true)
}

// A row of ND changes no protein's terms, but does change which regression rates it.
func TestATermFollowsRowsOfND(t *testing.T) {
	var kept, roots strings.Builder
	for line := range strings.Lines(synthetic.File("synth-go-old")) {
		if !strings.Contains(line, "\tND\t") {
			kept.WriteString(line)
		}
		roots.WriteString(line)
	}
	gaf := File(t, "own.gaf", kept.String())
	holders := func(ctx context.Context) string {
		c := compare.FromFiles(compare.Files{Network: "synth-a1", Annotations: gaf})
		c.Options.Ontology = "synth-go"
		return fmt.Sprint(Must(c.Term(ctx, "made-up activity A1")))
	}
	cached, _ := Listening(t)
	before := holders(cached)
	Check(t, os.WriteFile(gaf, []byte(roots.String()), 0o600))
	after := holders(cached)
	Equal(t, "the rows matter", after != before, true)
	Equal(t, "as without a cache", after == holders(t.Context()), true)
}

func records(species string) []string {
	return strings.Split(synthetic.File(species+":sequences"), ">")[1:]
}

func fasta(t *testing.T, records []string) string {
	return File(t, "own.fa", ">"+strings.Join(records, ">"))
}

func TestAWarningIsRepeatedWithItsResult(t *testing.T) {
	ctx, notes := Listening(t)
	few := fasta(t, records("synth-a1")[:3])
	for _, network := range []string{"synth-a1", "synth-a1", File(t, "synth-a1.el", synthetic.File("synth-a1"))} {
		Must(compare.FromFiles(compare.Files{Network: network, Sequences: few}, compare.Files{Network: "synth-a2"}).Counterparts(ctx))
		Contains(t, notes(), ": 3 of the 229 nodes of synth-a1 have a sequence")
	}
}

func TestOnlyNewSequencesAreSearched(t *testing.T) {
	ctx, _ := Listening(t)
	var searched atomic.Int32
	ctx = cache.Observe(ctx, func(stage string, _ any) {
		if stage == cache.Search.Name {
			searched.Add(1)
		}
	})
	hits := func(ctx context.Context, queries int, names string) any {
		left := compare.Files{Network: "synth-a1", Sequences: fasta(t, records("synth-a1")[:queries]), Names: names}
		return Must(compare.FromFiles(left, compare.Files{Network: "synth-a2", Names: names}).Hits(ctx))
	}
	hits(ctx, 30, "")
	Equal(t, "at first", searched.Swap(0), 30)
	hits(ctx, 31, "")
	Equal(t, "with one more query", searched.Swap(0), 1)
	oneGene := File(t, "names.tsv", "GEN001\tTWIN\nGEN002\tTWIN\nGEN003\tOTHER\n")
	merged := hits(ctx, 31, oneGene)
	Equal(t, "with a table that makes two proteins isoforms", searched.Swap(0), 0)
	Equal(t, "the hits", merged, hits(t.Context(), 31, oneGene))
	text := fmt.Sprint(merged)
	Equal(t, "both isoforms have hits", strings.Contains(text, "GEN001") && strings.Contains(text, "GEN002"), false)
}

func TestNamesOfRealProteins(t *testing.T) {
	Data(t, "go")
	ctx, yeast := t.Context(), compare.Species("yeast")
	for _, name := range []string{"P00546", "Cdc28p", "yeast:ybr160w"} {
		Equal(t, name, Must(Must(yeast.Atlas(ctx)).Identify(ctx, name))[0].Name, "852457")
	}
	_, err := Must(yeast.Network(ctx, 0)).Find("rda52")
	Fails(t, err, "the nearest are RAD52")
}
