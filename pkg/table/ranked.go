package table

import (
	"cmp"
	"io"
	"math"
	"slices"

	"github.com/go-gota/gota/dataframe"

	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/transfer"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

// roundTo rounds to a multiple of 1/steps, and never to -0.
func roundTo(x, steps float64) float64 {
	if x = math.Round(x*steps) / steps; x == 0 {
		return 0
	}
	return x
}

func rankedColumns(symbols bool) []string {
	columns := []string{"side", "protein", "aspect", "term", "name", "probability", "known", "donor", "frequency"}
	for s := range rank.Source(rank.NumSources) {
		columns = append(columns, s.String())
	}
	if symbols {
		columns = append(columns, "protein_symbol")
	}
	return columns
}

func rankedRow(row []any, side transfer.Side, r rank.Ranked, symbols bool) []any {
	row = append(row, string(side), r.Protein, string(r.Aspect), r.ID, r.Name, roundTo(r.Probability, 1e4), r.Known, r.Donor, roundTo(r.Frequency, 1e4))
	for _, c := range r.Contribution {
		row = append(row, roundTo(c, 100))
	}
	if symbols {
		row = append(row, cmp.Or(r.Symbol, r.Protein))
	}
	return row
}

// Ranked has a row for each ranked term of the left and the right network's proteins;
// either may be nil. Each source's column is its contribution to the log-odds.
func Ranked(left, right []rank.Ranked) dataframe.DataFrame {
	hasSymbol := func(r rank.Ranked) bool { return r.Symbol != "" }
	symbols := slices.ContainsFunc(left, hasSymbol) || slices.ContainsFunc(right, hasSymbol)
	b := New(rankedColumns(symbols)...)
	for i, side := range transfer.Sides() {
		for _, r := range [][]rank.Ranked{left, right}[i] {
			b.Add(rankedRow(nil, side, r, symbols)...)
		}
	}
	return b.Frame()
}

// RankedWriter writes Ranked's table a few rows at a time, since a genome's is too large for a frame.
type RankedWriter struct {
	// Symbols adds the column protein_symbol. Set it before the first row.
	Symbols bool
	// Basis adds the column basis last, for the candidates of one term.
	Basis bool

	out     *lineWriter
	started bool
}

// NewRankedWriter writes as WriteTSV does, or as WriteCSV.
func NewRankedWriter(w io.Writer, csv bool) *RankedWriter {
	return &RankedWriter{out: newLineWriter(w, csv)}
}

// Write adds one side's rows.
func (w *RankedWriter) Write(side transfer.Side, ranked []rank.Ranked) (err error) {
	if !w.started {
		columns := rankedColumns(w.Symbols)
		if w.Basis {
			columns = append(columns, "basis")
		}
		w.started = true
		err = w.out.heading(columns)
	}
	var row []any
	for i := 0; err == nil && i < len(ranked); i++ {
		row = rankedRow(row[:0], side, ranked[i], w.Symbols)
		if w.Basis {
			row = append(row, string(ranked[i].Basis))
		}
		err = w.out.line(row)
	}
	return err
}

// Close completes the table, which has its header even without rows.
func (w *RankedWriter) Close() error { return cmp.Or(w.Write("", nil), w.out.Flush()) }

// Holders has a row for each protein that may have a term, and fits a page.
func Holders(holders []protein.Holder) dataframe.DataFrame {
	b := New("protein", "probability", "description", "why", "species", "basis")
	for _, h := range holders {
		b.Add(cmp.Or(h.Symbol, h.Protein), roundTo(h.Probability, 100), h.Description, h.Why, h.Species, string(h.Basis))
	}
	return b.Frame()
}
