package table

import (
	"cmp"
	"slices"

	"github.com/go-gota/gota/dataframe"

	"github.com/graal-go/graal/pkg/network"
)

// WithSymbols adds a last column, such as node_symbol for node, with the symbols of a column
// of g's nodes. If g's table of names has none for them, the frame stays as it is.
func WithSymbols(df dataframe.DataFrame, nodes string, g *network.Network) dataframe.DataFrame {
	if g.NameTable() == nil || df.Err != nil {
		return df
	}
	names := df.Col(nodes)
	if names.Err != nil {
		return dataframe.DataFrame{Err: names.Err}
	}
	symbols := names.Records()
	for i, name := range symbols {
		symbols[i] = g.NameTable().Symbol(name)
	}
	return appendSymbols(df, nodes, nodes+"_symbol", symbols)
}

// appendSymbols adds the column if there is any symbol. A name without one stands for itself.
func appendSymbols(df dataframe.DataFrame, of, heading string, symbols []string) dataframe.DataFrame {
	if df.Err != nil || !slices.ContainsFunc(symbols, func(symbol string) bool { return symbol != "" }) {
		return df
	}
	values := make([]any, len(symbols))
	for i, name := range df.Col(of).Records() {
		values[i] = cmp.Or(symbols[i], name)
	}
	return df.Mutate(column(heading, values))
}

// proteinSymbols collects the symbols of a table's proteins and donors.
type proteinSymbols struct{ proteins, donors []string }

func (s *proteinSymbols) add(protein, donor string) {
	s.proteins, s.donors = append(s.proteins, protein), append(s.donors, donor)
}

func (s *proteinSymbols) appendTo(df dataframe.DataFrame) dataframe.DataFrame {
	return appendSymbols(appendSymbols(df, "protein", "protein_symbol", s.proteins), "donor", "donor_symbol", s.donors)
}
