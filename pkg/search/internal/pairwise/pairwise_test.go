package pairwise

import (
	"context"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
)

func protein(r *rand.Rand, length int, letters string) string {
	residues := make([]byte, length)
	for i := range residues {
		residues[i] = letters[r.IntN(len(letters))]
	}
	return string(residues)
}

// relative has substitutions, and gaps that may be long enough to cross several lanes.
func relative(r *rand.Rand, of string) string {
	var out strings.Builder
	for i := 0; i < len(of); i++ {
		switch roll := r.IntN(200); {
		case roll < 2:
			i += r.IntN(1 + 30*roll)
		case roll < 4:
			out.WriteString(protein(r, 1+r.IntN(30*roll-58), Alphabet))
		case roll < 50:
			out.WriteString(protein(r, 1, Alphabet+"X"))
		default:
			out.WriteByte(of[i])
		}
	}
	return out.String()
}

// family mixes relatives, strangers and repeats, at lengths around the sizes of lanes and tiles.
func family(seed uint64) (all []string) {
	r := rand.New(rand.NewPCG(seed, 1))
	for _, length := range []int{0, 1, 2, 3, 10, 11, 12, 16, 17, 95, 382, 383, 384, 800} {
		one := protein(r, length, Alphabet)
		all = append(all, one, relative(r, one))
	}
	return append(all, protein(r, 200, "QQQN"), protein(r, 150, "QN"), strings.Repeat("W", 60), strings.Repeat("WC", 30))
}

func plainGapless(query, target []byte) (best int) {
	for diagonal := -len(query); diagonal < len(target); diagonal++ {
		score := 0
		for j := max(0, diagonal) / 3 * 3; j < len(target) && j-diagonal < len(query); j++ {
			if j < diagonal {
				score += MinScore
			} else {
				score += int(BLOSUM62[query[j-diagonal]][target[j]])
			}
			if j%3 == 2 {
				score = max(0, score)
				best = max(best, score)
			}
		}
	}
	return min(best, GaplessCap)
}

// plainSmithWaterman is Gotoh's three recurrences as the textbooks give them.
func plainSmithWaterman(query, target []byte) (peak Peak) {
	h, e := make([]int, len(query)+1), make([]int, len(query)+1)
	for j, t := range target {
		diagonal, f := 0, 0
		for i, q := range query {
			e[i+1], f = max(e[i+1]-1, h[i+1]-12), max(f-1, h[i]-12)
			diagonal, h[i+1] = h[i+1], max(0, diagonal+int(BLOSUM62[q][t]), e[i+1], f)
			if h[i+1] > peak.Score {
				peak = Peak{h[i+1], j + 1}
			}
		}
	}
	return peak
}

func rescore(t *testing.T, query, target []byte, blocks []Block) (score int) {
	for n, b := range blocks {
		for k := range b.Length {
			score += int(BLOSUM62[query[b.Query+k]][target[b.Target+k]])
		}
		if n == 0 {
			continue
		}
		before := blocks[n-1]
		for _, gap := range []int{b.Query - before.Query - before.Length, b.Target - before.Target - before.Length} {
			if gap < 0 {
				t.Fatalf("blocks overlap: %v", blocks)
			} else if gap > 0 {
				score -= 11 + gap
			}
		}
	}
	return score
}

func TestGaplessMatchesAPlainLoop(t *testing.T) {
	for seed := range uint64(2) {
		all := family(seed)
		var queries []Profile
		for _, q := range all {
			queries = append(queries, Plain(Encode(q)))
		}
		const copies = 12 // enough for several blocks of columns
		targets := NewFilter(copies*len(all), func(i int) []byte { return Encode(all[i%len(all)]) })
		want := make([][]uint8, len(all))
		for q := range all {
			for _, target := range all {
				want[q] = append(want[q], uint8(plainGapless(Encode(all[q]), Encode(target))))
			}
			want[q] = slices.Repeat(want[q], copies)
		}
		for _, path := range Paths {
			for q, got := range Must(path.Gapless(t.Context(), queries, targets)) {
				if !slices.Equal(got, want[q]) {
					t.Fatalf("%s, seed %d, query %d:\ngot  %v\nwant %v", path.Name, seed, q, got, want[q])
				}
			}
		}
	}
}

func checkAlignments(t *testing.T, queries, targets []string) {
	var aligners []*Aligner
	for _, path := range Paths {
		small := path.NewAligner()
		small.narrow.matrixMaximum, small.wide.matrixMaximum = 1, 1 // so that checkpoints are used
		aligners = append(aligners, path.NewAligner(), small)
	}
	for _, q := range queries {
		query := Encode(q)
		for _, a := range aligners {
			a.SetQuery(Plain(query))
		}
		for _, residues := range targets {
			target := Encode(residues)
			want := plainSmithWaterman(query, target)
			first := aligners[0].Trace(t.Context(), target, want)
			Equal(t, "the score of the blocks", rescore(t, query, target, first), want.Score)
			for n, a := range aligners {
				if got := a.Score(t.Context(), target); got != want {
					t.Fatalf("%s, lengths %d and %d: got %v, want %v", Paths[n/2].Name, len(query), len(target), got, want)
				}
				if got := a.Trace(t.Context(), target, want); !reflect.DeepEqual(got, first) {
					t.Fatalf("%s: got %v, want %v", Paths[n/2].Name, got, first)
				}
			}
		}
	}
}

func TestAlignmentsMatchAPlainProgram(t *testing.T) {
	for seed := range uint64(2) {
		checkAlignments(t, family(seed), family(seed))
	}
}

func TestTheScreenMatchesAPlainProgram(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 1))
	for _, q := range family(3) {
		query := Encode(q)
		var targets [][]byte
		for _, residues := range family(3) {
			targets = append(targets, Encode(residues), Encode(relative(r, q[:min(len(q), 40+r.IntN(60))])))
		}
		for range screenLanes / 2 { // so long that they take several calls of the kernel
			targets = append(targets, Encode(protein(r, 1000, Alphabet)+relative(r, q[:min(len(q), 60)])))
		}
		for _, path := range Paths {
			screened := 0
			for i, bound := range path.NewScreen().Bounds(t.Context(), query, targets) {
				if bound != Unscreened {
					screened++
					Equal(t, path.Name, int(bound), plainSmithWaterman(query, targets[i]).Score)
				}
			}
			if path.screen != nil && q != "" && screened < 10 {
				t.Errorf("%s screens %d of %d targets", path.Name, screened, len(targets))
			}
		}
	}
}

func TestAGapMayCrossEveryLane(t *testing.T) {
	ends := [2]string{strings.Repeat("WC", 20), strings.Repeat("HW", 20)}
	both := []string{ends[0] + ends[1], ends[0] + strings.Repeat("P", 350) + ends[1]}
	checkAlignments(t, both, both)
}

func TestScoresPastSixteenBits(t *testing.T) {
	// 2,978 tryptophans score 32,758; a cysteine makes it 32,767, and an alanine more.
	long := strings.Repeat("W", 2978)
	checkAlignments(t, []string{long + "CA"}, []string{long, long + "C", long + "CA"})
}

func TestBLOSUM62IsSymmetric(t *testing.T) {
	for a := range Letters {
		for b := range Letters {
			Equal(t, "the mirrored score", BLOSUM62[a][b], BLOSUM62[b][a])
		}
	}
}

func TestAnEndedContextStopsTheKernels(t *testing.T) {
	query := Encode(strings.Repeat(Alphabet, 20))
	_, err := Best.Gapless(Cancelled(), []Profile{Plain(query)}, NewFilter(1, func(int) []byte { return query }))
	Equal(t, "the filter's error", err, context.Canceled)
	a := Best.NewAligner()
	a.SetQuery(Plain(query))
	Equal(t, "the score", a.Score(Cancelled(), query), Peak{})
	Equal(t, "the blocks", len(a.Trace(Cancelled(), query, a.Score(t.Context(), query))), 0)
}

func BenchmarkKernels(b *testing.B) {
	r := rand.New(rand.NewPCG(1, 1))
	const length, count = 474, 4000
	var queries []Profile
	for range 16 {
		queries = append(queries, Plain(Encode(protein(r, length, Alphabet))))
	}
	sequences := make([]string, count)
	for i := range sequences {
		sequences[i] = protein(r, length, Alphabet)
	}
	targets := NewTargets(count, func(i int) string { return sequences[i] })
	filter := NewFilter(count, targets.Codes)
	measure := func(name string, cells int, body func()) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				body()
			}
			b.ReportMetric(float64(cells*b.N)/float64(b.Elapsed().Nanoseconds()), "Gcells/s")
		})
	}
	for _, path := range Paths {
		measure("gapless/"+path.Name, len(queries)*count*length*length, func() { Must(path.Gapless(b.Context(), queries, filter)) })
		if path.screen != nil {
			screen, codes := path.NewScreen(), make([][]byte, count)
			for i := range codes {
				codes[i] = targets.Codes(i)
			}
			measure("screen/"+path.Name, count*length*length, func() { screen.Bounds(b.Context(), codes[0], codes) })
		}
		a := path.NewAligner()
		a.SetQuery(queries[0])
		measure("smith-waterman/"+path.Name, count*length*length, func() {
			for i := range count {
				a.Score(b.Context(), targets.Codes(i))
			}
		})
	}
}
