package geneset

import (
	"fmt"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
	"github.com/graal-go/graal/internal/naming/suggest"
)

// mostHinted bounds the unknown names that get the nearest known ones, each of which takes a pass over the genome.
const mostHinted = 20

// identify gives each name its status. An input's Gene is still its place in the genome.
func (g *Genome) identify(list []string) []Input {
	inputs := make([]Input, len(list))
	first := map[int]string{}
	words := 0
	for _, name := range list {
		if isWord(name) {
			words++
		}
	}
	for i, name := range list {
		in := g.identifyOne(strings.TrimSpace(name), 2*words > len(list))
		if earlier, seen := first[in.Gene]; seen {
			in.Status, in.Note = Repeat, fmt.Sprintf("a repeat of %s, which counts once", earlier)
		} else if in.Status == Found {
			first[in.Gene] = name
		}
		inputs[i] = in
	}
	return inputs
}

// isWord reports whether a name has more than digits.
func isWord(name string) bool { return strings.Trim(name, "0123456789") != "" }

func (g *Genome) identifyOne(name string, amongWords bool) Input {
	if name == "" {
		return Input{Empty, -1, "the row has no name"}
	}
	meaning := g.index.Find(name)
	isSure := meaning.Place >= 0 && !meaning.IsSynonym
	former, isDate := ident.BeforeDate(name, amongWords)
	switch {
	case isDate && !isSure:
		return Input{Date, -1, g.explainDate(append(former, name))}
	case meaning.Choices != "":
		return Input{Ambiguous, -1, "ambiguous: it could mean " + meaning.Choices}
	case meaning.Place < 0:
		return g.identifyGroup(name)
	}
	var notes []string
	if meaning.IsSynonym {
		notes = append(notes, "a synonym of "+g.genes[meaning.Place].Symbol)
	}
	if meaning.Others != "" {
		notes = append(notes, "also a name of "+meaning.Others)
	}
	if isDate && g.symbolsOf(former) != nil && !slices.Contains(g.symbolsOf(former), g.genes[meaning.Place].Symbol) {
		notes = append(notes, "it could also be "+g.explainDate(former))
	}
	return Input{Found, meaning.Place, strings.Join(notes, "; ")}
}

// identifyGroup takes a cell of several ids, as MaxQuant writes them, or an id and a symbol that are joined.
func (g *Genome) identifyGroup(cell string) Input {
	genes, how := g.compoundGenes(cell), "known by a part of the name"
	if genes == nil {
		genes, how = g.groupGenes(cell), "the one gene that is known of this group"
	}
	var symbols []string
	for _, gene := range genes {
		symbols = append(symbols, g.genes[gene].Symbol)
	}
	switch {
	case len(genes) == 0:
		return Input{Unknown, -1, "unknown: no gene of " + g.label() + " has this name"}
	case len(genes) == 1 && !strings.Contains(cell, "/"):
		return Input{Found, genes[0], how}
	case len(genes) == 1:
		return Input{Ambiguous, -1, "ambiguous: the slash may join other genes to " + symbols[0]}
	}
	return Input{Ambiguous, -1, "ambiguous: it could mean " + strings.Join(symbols, ", ")}
}

func (g *Genome) groupGenes(cell string) (genes []int) {
	for name := range strings.FieldsFuncSeq(cell, func(r rune) bool { return r == ';' || r == '/' }) {
		isShorthand := !isWord(name) && strings.Contains(cell, "/") // as in ERK1/2
		if gene, ok := g.Find(name); ok && !isShorthand && !slices.Contains(genes, gene) {
			genes = append(genes, gene)
		}
	}
	return genes
}

func (g *Genome) symbolsOf(list []string) (symbols []string) {
	for _, name := range list {
		if gene, ok := g.Find(name); ok && !slices.Contains(symbols, g.genes[gene].Symbol) {
			symbols = append(symbols, g.genes[gene].Symbol)
		}
	}
	return symbols
}

func (g *Genome) explainDate(former []string) string {
	const what = "a name that a spreadsheet has turned into a date"
	if symbols := g.symbolsOf(former); symbols != nil {
		return what + ", perhaps " + strings.Join(symbols, " or ")
	}
	return what
}

// addHints names the nearest genes for the first unknown names.
func (g *Genome) addHints(list []string, inputs []Input) {
	const longestName = 40
	symbols := make([]string, len(g.genes))
	for i, gene := range g.genes {
		symbols[i] = gene.Symbol
	}
	hinted := 0
	for i := 0; i < len(inputs) && hinted < mostHinted; i++ {
		if inputs[i].Status == Unknown && len(list[i]) <= longestName {
			inputs[i].Note += suggest.Close(list[i], symbols)
			hinted++
		}
	}
}
