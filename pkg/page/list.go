package page

import (
	"fmt"
	"html/template"
	"io"
	"path/filepath"
	"strings"

	"github.com/graal-go/graal/internal/files/htmltable"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/figure"
	"github.com/graal-go/graal/pkg/geneset"
)

// These many of each are shown on a list's page. Its workbook has them all.
const (
	mostGroups       = 20
	mostInGroup      = 8
	mostGenes        = 30
	mostModules      = 15
	mostInteractions = 150
	mostSuggestions  = 20
)

var tablesScript = `for (const table of document.querySelectorAll("table")) if (table.rows.length > 2) ` + htmltable.Function + "(table)"

// listView is a list's result in words.
type listView struct {
	Title            string
	Summary          []string
	Problems         []problemRow
	MoreProblems     string
	Figure           template.HTML
	Terms, Complexes []enrichmentView
	Wiring           string
	Conserved        []labelled
	Trust            string
	Suggestions      []suggestionRow
	ModulesVerdict   string
	Modules          []moduleRow
	Others, Headings []string
	Genes            []geneRow
	Releases         string
	Script           template.JS
}

type problemRow struct{ Input, Note string }

type enrichmentView struct {
	Heading, Verdict, Units      string
	GenesHeading, MissingHeading string
	Figure                       template.HTML
	Groups                       []groupRow
}

type groupRow struct {
	Term                                   link
	Name, Aspect, InSet, InBackground, FDR string
	Genes, Similar                         links
	Missing                                string
}

type moduleRow struct {
	Number                    int
	Title                     link
	Genes                     links
	Share, Conserved, Missing string
}

type suggestionRow struct {
	Protein                      link
	Score, Evidence, Description string
}

type geneRow struct {
	Input, Description, Partners string
	Protein                      link
	Counterparts                 []counterpartsCell
	Cells                        []string
}

type counterpartsCell struct {
	Likely  []scoredLink
	WhyNone string
}

type scoredLink struct {
	Protein     link
	Probability string
}

// WriteList writes all that is known of a list as a page that needs no other file. Where scripts run, its tables can be
// sorted and searched. The style is that of its network's figure.
func WriteList(w io.Writer, r *geneset.Result, style figure.Style) error {
	v := listView{
		Title:   fmt.Sprintf("Genes of %s: %s", r.Species[0], filepath.Base(r.List.Label)),
		Summary: r.Summary(),
		Others:  r.Species[1:],
		Script:  template.JS(tablesScript),
	}
	if r.Releases != nil {
		v.Releases = strings.Join(r.Releases, "; ") + "."
	}
	v.addGenes(r)
	if len(r.Genes) > 0 {
		v.addWiring(r)
		v.addSuggestions(r.Suggestions)
		v.addModules(r)
		if err := v.addFigures(r, style); err != nil {
			return err
		}
	}
	return templates().ExecuteTemplate(w, "list", v)
}

func (v *listView) addFigures(r *geneset.Result, style figure.Style) error {
	markup, err := inlineSVG(figure.List(r).With(style))
	if err != nil {
		return err
	}
	v.Figure = template.HTML(markup) // package figure has escaped the names
	for species, e := range r.Terms {
		terms := newEnrichmentView(r, e)
		if terms.Groups != nil {
			if markup, err = inlineSVG(figure.Enrichment(e)); err != nil {
				return err
			}
			terms.Figure = template.HTML(markup)
		}
		v.Terms = append(v.Terms, terms)
		v.Complexes = append(v.Complexes, newEnrichmentView(r, r.Complexes[species]))
	}
	return nil
}

func geneLinks(r *geneset.Result, genes []int) links {
	all := make([]link, len(genes))
	for i, gene := range genes {
		all[i] = proteinLink(r.Genes[gene].Gene)
	}
	return firstLinks(all, mostGenes, ", ")
}

func newEnrichmentView(r *geneset.Result, e geneset.Enrichment) enrichmentView {
	v := enrichmentView{Heading: "In " + e.Species, Units: "genes", Verdict: e.Verdict()}
	v.GenesHeading, v.MissingHeading = "genes of the list", "Not in the list"
	if e.OfCounterparts {
		v.GenesHeading = "genes of " + r.Species[0] + " whose counterparts have it"
		v.MissingHeading = "Its other subunits in " + e.Species
		v.Heading, v.Units = "Among the counterparts in "+e.Species, "families"
	}
	if e.Predicted {
		v.Heading += ", by predicted terms"
	}
	similar := map[string][]link{}
	enriched := 0
	for _, t := range e.Terms {
		if t.Group != "" {
			enriched++
		}
		if t.Group != "" && t.Group != t.ID {
			similar[t.Group] = append(similar[t.Group], termLink(t.Name, t.ID))
		}
	}
	leads := e.Leads()
	if leads != nil {
		v.Verdict = fmt.Sprintf("Enriched at a false discovery rate of %g: %d of %d, in %s of similar terms.",
			geneset.Level, enriched, e.Possible, tell.Counted(len(leads), "group"))
	}
	if len(leads) > mostGroups {
		v.Verdict += fmt.Sprintf(" These are the best %d groups.", mostGroups)
	}
	for _, t := range leads[:min(mostGroups, len(leads))] {
		v.Groups = append(v.Groups, groupRow{
			Term: termLink(t.ID, t.ID), Name: t.Name, Aspect: t.Aspect, FDR: t.RoundedFDR(),
			InSet:        fmt.Sprintf("%d of %d", t.InSet, t.SetSize),
			InBackground: fmt.Sprintf("%d of %d", t.InBackground, t.BackgroundSize),
			Genes:        geneLinks(r, t.Genes),
			Missing:      tell.FirstOf(t.Missing, mostGenes, ", "),
			Similar:      firstLinks(similar[t.ID], mostInGroup, "; "),
		})
	}
	return v
}

func (v *listView) addGenes(r *geneset.Result) {
	for _, c := range r.List.Columns {
		v.Headings = append(v.Headings, c.Heading)
	}
	for i, in := range r.Inputs {
		row := geneRow{Input: r.List.Names[i], Description: in.Note, Counterparts: make([]counterpartsCell, len(v.Others))}
		if in.Note != "" && in.Status != geneset.Repeat {
			v.Problems = append(v.Problems, problemRow{row.Input, in.Note})
		}
		if in.Status == geneset.Found {
			row.fill(r.Genes[in.Gene])
		}
		for _, c := range r.List.Columns {
			row.Cells = append(row.Cells, c.Cells[i])
		}
		v.Genes = append(v.Genes, row)
	}
	if len(v.Problems) > mostGenes {
		v.MoreProblems = fmt.Sprintf("These are the first %d of %d. The table of genes, at the end, has them all.", mostGenes, len(v.Problems))
		v.Problems = v.Problems[:mostGenes]
	}
}

func (row *geneRow) fill(gene geneset.Gene) {
	row.Protein = proteinLink(gene.Gene)
	row.Description = gene.Description
	if gene.InNetwork {
		row.Partners = fmt.Sprintf("%d of %d", gene.Partners, gene.Degree)
	}
	for other, own := range gene.Counterparts {
		cell := &row.Counterparts[other]
		cell.WhyNone = own.WhyNone
		for _, c := range own.Likely {
			cell.Likely = append(cell.Likely, scoredLink{proteinLink(c.Gene), tell.Probability(c.Probability)})
		}
	}
}

func (v *listView) addWiring(r *geneset.Result) {
	last := len(v.Summary) - 1
	v.Wiring = v.Summary[last]
	for species := 1; species < len(r.Species); species++ {
		var pairs []string
		for _, i := range r.Interactions {
			if i.IsConserved(species) {
				pairs = append(pairs, strings.Join(r.Symbols(i.Genes[:]), "–"))
			}
		}
		if pairs != nil {
			v.Conserved = append(v.Conserved, labelled{r.Species[species], plainText(tell.FirstOf(pairs, mostInteractions, ", "))})
		}
	}
}

func (v *listView) addSuggestions(s geneset.Suggestions) {
	v.Trust = s.Verdict()
	for _, gene := range s.Genes[:min(mostSuggestions, len(s.Genes))] {
		row := suggestionRow{proteinLink(gene.Gene), fmt.Sprintf("%.2g", gene.Score), gene.Evidence(), gene.Description}
		v.Suggestions = append(v.Suggestions, row)
	}
}

func (v *listView) addModules(r *geneset.Result) {
	if r.NoModules != "" {
		v.ModulesVerdict = "No conserved modules were sought: " + r.NoModules + "."
		return
	}
	v.ModulesVerdict = fmt.Sprintf("The list touches %d of the modules that %s share with a p-value of 0.05 or less.",
		len(r.Modules), strings.Join(r.Species[:2], " and "))
	if len(r.Modules) > mostModules {
		v.ModulesVerdict += fmt.Sprintf(" These %d hold the most of its genes.", mostModules)
	}
	for _, m := range r.Modules[:min(mostModules, len(r.Modules))] {
		v.Modules = append(v.Modules, moduleRow{
			Number:    m.Number,
			Title:     moduleLink(m.Module),
			Share:     fmt.Sprintf("%d of %d", len(m.Genes), len(m.Sides[0].Members)),
			Conserved: fmt.Sprint(m.ConservedInteractions()),
			Genes:     geneLinks(r, m.Genes),
			Missing:   tell.FirstOf(m.Missing, mostGenes, ", "),
		})
	}
}
