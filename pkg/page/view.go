// Package page lays out a protein's profile, as plain text or as self-contained HTML, and a list's result as HTML.
package page

import (
	"fmt"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/transfer"
)

// These many of each list are shown.
const (
	mostIDs        = 6
	mostNeighbors  = 12
	mostHubs       = 4
	mostKnown      = 12
	mostCandidates = 5
	mostByRule     = 8
	mostVoters     = 10
	mostStatements = 3
	mostReferences = 3
)

var aspectNames = map[ontology.Aspect]string{ontology.MF: "function", ontology.BP: "process", ontology.CC: "component"}

// view is a profile in words, which both layouts share.
type view struct {
	Title, Species, Description, Names, Interactions string
	// URL leads to the protein's entry, and may be "".
	URL string
	// Answer is two sentences: what it does, and what it corresponds to.
	Answer         string
	Known          []labelled
	RelatedHeading string
	Related        []related
	Given          string
	New            []suggestion
	Reasons        []string
	Caveats        []string
	Rule           string
	ByRule         []labelled
	Releases       string
	// Sequence has the lines of a pasted sequence, as FASTA.
	Sequence []string
}

// NewHeading stands over the new terms.
func (v view) NewHeading() string {
	if v.Known == nil {
		return "What it may do"
	}
	return "What else it may do"
}

type labelled struct {
	Label string
	Text  links
}

func newView(p protein.Profile) view {
	own := p.Networks[p.Side.Index()]
	v := view{Title: p.Symbol, Species: "of " + own.Label(), Description: p.Description, Reasons: p.Reasons, Interactions: "It has no interaction in the network."}
	others := slices.DeleteFunc(slices.Concat([]string{p.Name}, p.Synonyms, p.IDs), func(name string) bool { return name == p.Symbol })
	var distinct []string
	for _, name := range others {
		if _, bare, _ := strings.Cut(name, ":"); !slices.Contains(distinct, name) && !slices.Contains(others, bare) {
			distinct = append(distinct, name)
		}
	}
	if distinct != nil {
		v.Names = "Also called " + tell.FirstOf(distinct, mostIDs, ", ") + "."
	}
	if p.Releases != nil {
		v.Releases = strings.Join(p.Releases, "; ") + "."
	}
	if own.NumEdges() == 0 {
		v.Interactions = "There is no network of its species."
	} else if p.Neighbors != nil {
		v.Interactions = partnersSentence(p)
	}
	v.URL = proteinLink(p.Gene, p.Accessions[own.Label()][p.Name]...).URL
	if p.Counterparts != nil && p.Counterparts.HitsOnly {
		v.Species = "by its sequence alone"
		v.Interactions = ""
	} else {
		v.addKnown(p)
	}
	v.addRelated(p)
	v.addNew(p)
	v.addRule(p.Rule)
	v.Answer = strings.TrimSpace(functionSentence(p) + " " + relatedSentence(v.Related))
	v.Sequence = fastaLines(p)
	return v
}

func (v *view) addKnown(p protein.Profile) {
	for _, aspect := range ontology.Aspects() {
		var terms, denied []link
		for _, k := range p.Known {
			text := strings.TrimSpace(fmt.Sprintf("%s %s (%s)", strings.ReplaceAll(k.Relation, "_", " "), k.Name, strings.Join(k.Evidence, ", ")))
			if k.Aspect == aspect && k.Relation == "NOT" {
				denied = append(denied, termLink(text, k.ID))
			} else if k.Aspect == aspect {
				terms = append(terms, termLink(text, k.ID))
			}
		}
		text := plainText("nothing")
		terms = append(denied, terms...)
		if terms != nil {
			text = firstLinks(terms, mostKnown, "; ")
		}
		v.Known = append(v.Known, labelled{aspectNames[aspect], text})
	}
}

func (v *view) addRule(rule protein.Rule) {
	if rule.Skipped != "" {
		v.Rule = "It was not applied: " + rule.Skipped + "."
	}
	if rule.Partner == "" {
		return
	}
	v.Rule = "The 2010 paper copies the terms of the partner that GRAAL finds by topology alone, which here is " + rule.Partner +
		". On yeast and human that does no better than a random partner, so it is shown only for comparison."
	for _, aspect := range ontology.Aspects() {
		var terms []string
		for _, p := range rule.Predictions {
			if p.Aspect == aspect {
				terms = append(terms, p.Name)
			}
		}
		text := tell.FirstOf(terms, mostByRule, "; ")
		if at := slices.IndexFunc(rule.Reasons, func(r transfer.Reason) bool { return r.Aspect == aspect }); at >= 0 {
			text = "none: " + rule.Reasons[at].Why
		} else if terms == nil {
			text = "none: a NOT contradicts its partner's terms"
		}
		v.ByRule = append(v.ByRule, labelled{aspectNames[aspect], plainText(text)})
	}
}

func partnersSentence(p protein.Profile) string {
	specific := p.Neighbors[:len(p.Neighbors)-len(p.Hubs)]
	hubs := "hubs, which bind very many proteins (" + tell.FirstOf(p.Hubs, mostHubs, ", ") + ")."
	if len(specific) == 0 {
		return "It interacts only with " + hubs
	}
	sentence := "It interacts with " + tell.FirstOf(specific, mostNeighbors, ", ") + "."
	if p.Hubs != nil {
		sentence += " It also meets " + hubs
	}
	return sentence
}

func fastaLines(p protein.Profile) []string {
	const residuesPerLine = 60
	if p.Residues == "" {
		return nil
	}
	lines := []string{strings.TrimSpace(">" + p.Name + " " + p.Description)}
	for line := range slices.Chunk([]byte(p.Residues), residuesPerLine) {
		lines = append(lines, string(line))
	}
	return lines
}
