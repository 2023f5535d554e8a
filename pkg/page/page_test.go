package page_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/graal-go/graal/data"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/page"
	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

func profile(ctx context.Context) []protein.Profile {
	c := data.Comparison{Left: data.Species{Network: "synth-a1"}, Right: data.Species{Network: "synth-large"}, Scores: "synth-scores"}
	return Must(Must(c.Atlas(ctx, "synth-go", "synth-go-old", "synth-go-large")).Protein(ctx, "GEN001"))[:1]
}

func TestBothLayoutsSayTheSameInOrder(t *testing.T) {
	profiles, path := profile(t.Context()), filepath.Join(t.TempDir(), "page.html")
	var text strings.Builder
	Check(t, page.WriteText(&text, profiles))
	Check(t, page.Save(path, profiles))
	first := profiles[0].New[0]
	for _, rest := range []string{text.String(), string(Must(os.ReadFile(path)))} {
		for _, part := range []string{
			"GEN001", "Already known", "Counterparts", "likely counterpart", "What else it may do",
			fmt.Sprintf("%.2f", min(first.Probability, 0.99)), first.Name, "Held by", "The paper's rule", "topology alone",
		} {
			var found bool
			if _, rest, found = strings.Cut(rest, part); !found {
				t.Fatalf("%q is missing or out of order", part)
			}
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const hostile = "<script>x</script>\x1b[2J"
	profiles := profile(t.Context())
	p := &profiles[0]
	p.Protein = match.Protein{Name: hostile + "1"}
	p.Symbol, p.Description, p.Neighbors, p.Rule.Partner, p.Reasons = hostile, hostile, []string{hostile}, hostile, []string{hostile}
	p.New[0].Name, p.New[0].Why = hostile, hostile
	voter := rank.Voter{Gene: names.Gene{Symbol: hostile, IDs: []string{"UniProtKB:" + hostile}}, Species: hostile}
	voter.Statements = []rank.Statement{{ID: hostile, Name: hostile, References: []string{"PMID:" + hostile, "DOI:10.1/" + hostile}}}
	p.Voters[p.New[0].ID] = []rank.Voter{voter}
	var html, text strings.Builder
	Check(t, page.WriteHTML(&html, profiles))
	Check(t, page.WriteText(&text, profiles))
	Prints(t, "tags, and escaped ones", []int{strings.Count(html.String(), "<script"), strings.Count(html.String(), "&lt;script&gt;")}, "[0 15]")
	Equal(t, "a link was made of it", strings.Contains(html.String(), `href="http`), false)
	Equal(t, "escape characters", strings.Contains(text.String(), "\x1b"), false)
}

func Example() {
	var text strings.Builder
	_ = page.WriteText(&text, profile(context.Background()))
	title, _, _ := strings.Cut(text.String(), "\n")
	fmt.Println(title)
	// Output: GEN001 of synth-a1: made-up protein
}

func TestAPageLeadsWithItsAnswerAndDrawsOnlyAPlausiblePair(t *testing.T) {
	profiles := profile(t.Context())
	render := func() string {
		var html strings.Builder
		Check(t, page.WriteHTML(&html, profiles))
		return html.String()
	}
	lead, rest, _ := strings.Cut(render(), "Already known")
	Contains(t, lead, "its likeliest new term is the", profiles[0].New[0].Name, "In synth-large, its likeliest counterpart is")
	Contains(t, rest, "<svg")

	for i := range profiles[0].Answer.Candidates {
		profiles[0].Answer.Candidates[i].Probability = 0.001
	}
	profiles[0].Residues = strings.Repeat("M", 60) + "KV"
	Contains(t, render(), "it has no likely counterpart.", "The sequence", strings.Repeat("M", 60)+"\nKV\n")
	Equal(t, "a figure", strings.Contains(render(), "<svg"), false)
}

func TestTheAnswerNamesTheMostTellingKnownTerm(t *testing.T) {
	profiles := profile(t.Context())
	known := func(name string, aspect ontology.Aspect, experimental bool, evidence ...string) protein.Known {
		k := protein.Known{Experimental: experimental, Evidence: evidence}
		k.Name, k.Aspect = name, aspect
		return k
	}
	rising := []protein.Known{
		known("place", ontology.CC, true, "IDA", "HDA", "IPI"), known("inferred", ontology.BP, false, "IEA", "IBA"),
		known("shown", ontology.MF, true, "IDA"), known("shown twice", ontology.BP, true, "IDA", "IMP"),
	}
	for i, best := range rising {
		profiles[0].Known = rising[:i+1]
		var html strings.Builder
		Check(t, page.WriteHTML(&html, profiles))
		Contains(t, html.String(), "“"+best.Name+"”, and its likeliest")
	}
}
