package search

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/graal-go/graal/internal/run/cache"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/search/internal/pairwise"
	"github.com/graal-go/graal/pkg/sequence"
)

const pool = "AAAARRRNNDDDCQQEEEGGGGHIIILLLLLKKKMFFPPPSSSSTTTWYYVVV"

func drawn(r *rand.Rand, length int, letters string) string {
	residues := make([]byte, length)
	for i := range residues {
		residues[i] = letters[r.IntN(len(letters))]
	}
	return string(residues)
}

func mutated(r *rand.Rand, residues string, share float64) string {
	child := []byte(residues)
	for i := range child {
		if r.Float64() < share {
			child[i] = pool[r.IntN(len(pool))]
		}
	}
	return string(child)
}

func proteome(prefix string, sequences ...string) *sequence.Proteome {
	var proteins []sequence.Protein
	for i, residues := range sequences {
		proteins = append(proteins, sequence.Protein{Name: fmt.Sprintf("%s%03d", prefix, i), Residues: residues})
	}
	return Must(sequence.NewProteome(prefix, proteins))
}

// relatives returns proteomes in which query i descends from target i, ever more remotely.
func relatives(queries, targets int) (*sequence.Proteome, *sequence.Proteome) {
	r := rand.New(rand.NewPCG(1, 2))
	var q, t []string
	for i := range targets {
		if t = append(t, drawn(r, 60+r.IntN(60), pool)); i < queries {
			q = append(q, mutated(r, t[i], 0.4+0.4*float64(i)/float64(queries)))
		}
	}
	return proteome("q", q...), proteome("t", t...)
}

func Example() {
	queries, _ := sequence.NewProteome("mine", []sequence.Protein{{Name: "query", Residues: "MKWVTFISLLHCYSRGEFRRDAHKSEVAHRFKDLG"}})
	targets, _ := sequence.NewProteome("theirs", []sequence.Protein{{Name: "target", Residues: "GGKWVTFISLLHCYSRGPPEFRRDTHKSEVAHRFKD"}})
	hits, _ := Run(context.Background(), queries, targets, Options{})
	fmt.Println(hits[0].Target, hits[0].Length, hits[0].Mismatches, hits[0].GapOpens)
	// Output: target 34 1 1
}

func TestTheColumnsOfAKnownAlignment(t *testing.T) {
	const before, after = "WCHGLMKSDE", "RNTPYVAIQF"
	hits := Must(Run(t.Context(), proteome("q", "GG"+before+after), proteome("t", "P"+before+"AAA"+strings.Replace(after, "A", "S", 1)+"P", "GGGG"), Options{}))
	// Before the gap 63 and after it 50, with A against S in place of A; the gap costs 14.
	bits := (0.267*(63+50-14) - math.Log(0.041)) / math.Ln2
	Near(t, "bits", hits[0].Bits, bits, 1e-9)
	Near(t, "E", hits[0].EValue/(2*22*25*math.Exp2(-bits)), 1, 1e-9)
	hits[0].Bits, hits[0].EValue = 0, 0
	Equal(t, "hit", hits[0], Hit{"q000", "t000", 19.0 / 23, 23, 1, 1, 3, 22, 2, 24, 0, 0})
}

func TestRunFindsWhatAligningAllPairsFinds(t *testing.T) {
	queries, targets := relatives(40, 2*maxFiltered)
	var pairs []Pair
	for i := range queries.Len() * targets.Len() {
		pairs = append(pairs, Pair{queries.Protein(i / targets.Len()).Name, targets.Protein(i % targets.Len()).Name})
	}
	all := Must(Pairs(t.Context(), queries, targets, pairs))
	full, fast := Must(Run(t.Context(), queries, targets, Options{})), Must(Run(t.Context(), queries, targets, Options{Fast: true}))
	significant, lost := 0, 0
	for _, h := range all {
		if h.EValue <= 0.01 {
			if significant++; !slices.Contains(full, h) {
				t.Errorf("missed %+v", h)
			} else if !slices.Contains(fast, h) {
				lost++
			}
		}
	}
	if significant < 25 || lost == 0 || lost > significant/2 {
		t.Errorf("seeds alone lost %d of %d hits", lost, significant)
	}
	for i, h := range full {
		if h.EValue > MaxEValue || i > 0 && (h.Query < full[i-1].Query || h.Query == full[i-1].Query && h.EValue < full[i-1].EValue) {
			t.Fatalf("hit %d is out of order or too weak: %+v", i, h)
		}
	}
	_, err := Pairs(t.Context(), queries, targets, []Pair{{"q000", "absent"}})
	Fails(t, err, `t has no protein "absent"`)
}

func TestPathsAndThreadsChangeNothing(t *testing.T) {
	queries, targets := relatives(batchQueries+6, 100)
	want := Must(run(Threads(1), pairwise.Paths[0], queries, targets, Options{}))
	for _, path := range pairwise.Paths {
		if got := Must(run(Threads(3), path, queries, targets, Options{})); !reflect.DeepEqual(got, want) {
			t.Errorf("%s differs", path.Name)
		}
	}
}

func TestAStoppedSearchResumes(t *testing.T) {
	queries, targets := relatives(2*batchQueries+1, 130)
	ctx, notes := Listening(t)
	settings := job.From(ctx)
	settings.Threads = 1
	ctx = job.With(ctx, settings)
	_, err := Run(CancelAt(ctx, "searching sequences", 1), queries, targets, Options{})
	Equal(t, "error", err, context.Canceled)
	resumed := Must(Run(ctx, queries, targets, Options{}))
	Contains(t, notes(), "64 of 129 queries are done")
	Equal(t, "resumed", reflect.DeepEqual(resumed, Must(Run(t.Context(), queries, targets, Options{}))), true)
	Equal(t, "from the cache alone", reflect.DeepEqual(resumed, Must(Run(CancelAt(ctx, "searching sequences", 0), queries, targets, Options{}))), true)
	Equal(t, "the fast setting has its own entries", len(Must(Run(ctx, queries, targets, Options{Fast: true}))) < len(resumed), true)
}

func TestTheCacheKnowsSequencesAndNotNames(t *testing.T) {
	queries, targets := relatives(20, 30)
	changed := func(p *sequence.Proteome, prefix string, more ...sequence.Protein) *sequence.Proteome {
		for i := range p.Len() {
			more = append(more, sequence.Protein{Name: fmt.Sprint(prefix, 99-i), Residues: p.Protein(i).Residues})
		}
		return Must(sequence.NewProteome(prefix, more))
	}
	ctx, _ := Listening(t)
	var searched atomic.Int32
	ctx = cache.Observe(ctx, func(string, any) { searched.Add(1) })
	Must(Run(ctx, queries, targets, Options{}))
	queries = changed(queries, "x", sequence.Protein{Name: "a new one", Residues: targets.Protein(25).Residues})
	targets = changed(targets, "y")
	Equal(t, "hits", Must(Run(ctx, queries, targets, Options{})), Must(Run(t.Context(), queries, targets, Options{})))
	Equal(t, "queries searched", searched.Load(), 21)
}

func TestLowComplexityDoesNotFlood(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	domain := drawn(r, 90, pool)
	sequences := []string{mutated(r, domain, 0.6)}
	for range maxFiltered + 20 {
		sequences = append(sequences, drawn(r, 30, pool)+drawn(r, 60, "QQQQNS"))
	}
	hits := Must(Run(t.Context(), proteome("q", drawn(r, 60, "QQQQNS")+domain), proteome("t", sequences...), Options{}))
	Equal(t, "the first hit", hits[0].Target, "t000")
	if len(hits) > 1 && hits[1].EValue < 0.001 || len(hits) > 3*MaxEValue {
		t.Errorf("%d hits, the second with E %g", len(hits), hits[1].EValue)
	}
}

func TestTheShortestAndTheUnknown(t *testing.T) {
	odd := proteome("p", "M", "XXXXXXXXXXXXXXXXXXXX", "UOBZJ")
	for _, h := range Must(Run(t.Context(), odd, odd, Options{})) {
		if h.Query == "p001" || h.Length == 0 {
			t.Errorf("a hit without an alignment: %+v", h)
		}
	}
	Equal(t, "nothing aligns", Must(Pairs(t.Context(), odd, odd, []Pair{{"p001", "p001"}}))[0].Length, 0)
}

// endsAt is a context that ends when it has been looked at so many times.
type endsAt struct {
	context.Context
	end   context.CancelFunc
	looks int
}

func (c *endsAt) Done() <-chan struct{} {
	if c.looks--; c.looks < 0 {
		c.end()
	}
	return c.Context.Done()
}

func TestStoppingAtAnyMomentGivesTheError(t *testing.T) {
	queries, targets := relatives(2, 2)
	want := Must(Run(t.Context(), queries, targets, Options{}))
	for looks := 0; ; looks++ {
		ctx, end := context.WithCancel(Threads(1))
		hits, err := Run(&endsAt{ctx, end, looks}, queries, targets, Options{})
		if end(); err == nil {
			Equal(t, "hits", hits, want)
			return
		}
		Equal(t, "error", err, context.Canceled)
	}
}

func TestTheBestHitsSeedsFindItsRelatives(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	query := drawn(r, 300, pool)
	unseeded := []byte(query) // with every third residue of another class, no seed survives
	for i := 0; i < len(unseeded); i += 3 {
		unseeded[i] = map[bool]byte{false: 'P', true: 'G'}[query[i] == 'P']
	}
	bridge := query[:40] + mutated(r, query[40:260], 0.7) + string(unseeded[260:])
	found := func(targets ...string) int {
		return len(Must(Run(t.Context(), proteome("q", query), proteome("t", targets...), Options{Fast: true})))
	}
	Equal(t, "hits by seeds alone", found(string(unseeded)), 0)
	Equal(t, "hits with a relative between them", found(string(unseeded), bridge), 2)
}

func TestTheFiltersProfileLosesTheWholePointsOfBias(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	query := pairwise.Encode(drawn(r, 40, pool) + drawn(r, 60, "QQQS") + strings.Repeat("W", 60))
	for at, row := range guardedProfile(query) {
		for code, score := range row {
			bias := math.Floor(max(0, math.Log(meanOdds(query, at, byte(code)))/gaplessLambda))
			Equal(t, "score", score, pairwise.BLOSUM62[query[at]][code]-int8(bias))
			if score < pairwise.MinScore {
				t.Fatalf("%d is too low for the kernels", score)
			}
		}
	}
}

func TestAPairLongerThanTitinIsWarnedOf(t *testing.T) {
	ctx, notes := Listening(t)
	ofLength := func(n int) *sequence.Proteome {
		return Must(sequence.NewProteome("own", []sequence.Protein{{Name: "giant", Residues: RandomResidues(n, 1)}}))
	}
	warnOfLength(ctx, ofLength(200_000), ofLength(5000))
	Equal(t, "notes on an ordinary target", notes(), "")
	warnOfLength(ctx, ofLength(200_000), ofLength(200_000))
	Contains(t, notes(), "giant has 200000 residues", "13 minutes")
}
