package table

import (
	"math"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/transfer"
)

func symbolsOf(members []module.Member, separator string) string {
	symbols := make([]string, len(members))
	for i, m := range members {
		symbols[i] = m.Symbol
	}
	return strings.Join(symbols, separator)
}

// ModuleMembers has a row for each protein of each module.
func ModuleMembers(r *module.Result) dataframe.DataFrame {
	b := New("module", "side", "protein", "score", "p_value", "symbol", "family", "conserved_edges", "lost_edges", "title", "complex", "terms")
	for _, m := range r.Modules {
		var terms []string
		for _, e := range m.Terms {
			terms = append(terms, e.ID+" "+e.Name)
		}
		conserved, lost := m.Count(module.Conserved), m.Count(module.Lost)
		for side, own := range m.Sides {
			for _, p := range own.Members {
				var family any
				if p.Family > 0 {
					family = p.Family
				}
				b.Add(m.Number, transfer.Sides()[side], p.Name, rounded(m.Score), rounded(m.P), p.Symbol, family, conserved, lost, m.Title(), m.Complex.ID, strings.Join(terms, "; "))
			}
		}
	}
	return b.Frame()
}

// Modules has a row for each module.
func Modules(r *module.Result) dataframe.DataFrame {
	b := New("module", "title", "left_size", "right_size", "conserved_edges", "lost_edges", "score", "p_value", "complex", "overlap", "best_term",
		"conserved_interactions")
	for _, m := range r.Modules {
		term, overlap := "", math.NaN()
		if len(m.Terms) > 0 {
			term = m.Terms[0].Name
		}
		if m.Complex.ID != "" {
			overlap = math.Round(100*m.Complex.Score) / 100
		}
		b.Add(m.Number, m.Title(), len(m.Sides[0].Members), len(m.Sides[1].Members), m.Count(module.Conserved), m.Count(module.Lost),
			rounded(m.Score), rounded(m.P), m.Complex.ID, rounded(overlap), term, m.ConservedInteractions())
	}
	return b.Frame()
}

// ModuleEdges has a row for each interaction within a module.
func ModuleEdges(r *module.Result) dataframe.DataFrame {
	b := New("module", "side", "protein", "partner", "kind", "symbol", "partner_symbol")
	for _, m := range r.Modules {
		for side, own := range m.Sides {
			for _, e := range own.Edges {
				first, second := own.Members[e.Ends[0]], own.Members[e.Ends[1]]
				b.Add(m.Number, transfer.Sides()[side], first.Name, second.Name, string(e.Kind), first.Symbol, second.Symbol)
			}
		}
	}
	return b.Frame()
}

// ModuleLeads has a row for each interaction or subunit that a side has not shown yet, and for each two subunits
// that hold the same place. A subunit has no partner.
func ModuleLeads(r *module.Result) dataframe.DataFrame {
	b := New("module", "side", "kind", "protein", "partner", "lead_score", "symbols", "shown_by", "title")
	for _, m := range r.Modules {
		for _, lead := range m.Leads {
			kind, partner := "subunit", ""
			if len(lead.Proteins) == 2 {
				kind, partner = "interaction", lead.Proteins[1].Name
			}
			b.Add(m.Number, transfer.Sides()[lead.Side], kind, lead.Proteins[0].Name, partner, rounded(lead.Score),
				symbolsOf(lead.Proteins, " with "), symbolsOf(lead.Shown, " with "), m.Title())
		}
		for _, place := range m.Places {
			left, right := place.Subunits[0], place.Subunits[1]
			b.Add(m.Number, "both", "counterpart", left.Name, right.Name, rounded(place.Score),
				left.Symbol+" and "+right.Symbol, "the same place", m.Title())
		}
	}
	return b.Frame()
}
