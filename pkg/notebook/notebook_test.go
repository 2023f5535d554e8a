package notebook

import (
	"context"
	"encoding/base64"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/go-gota/gota/dataframe"
	"github.com/janpfeifer/gonb/gonbui/protocol"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/table"
)

func TestADownloadHoldsTheWholeTableAsText(t *testing.T) {
	markup, _ := downloadLink(`"><b>.csv`, table.New("name", "p").Add("=1+1", 7e-8).Frame())
	encoded := base64.StdEncoding.EncodeToString([]byte("name,p\n'=1+1,7e-08\n"))
	testkit.Contains(t, markup, `download="&#34;&gt;&lt;b&gt;.csv"`, "base64,"+encoded+`"`)
	testkit.Equal(t, "raw markup", strings.Contains(markup, "<b>"), false)
}

func TestLists(t *testing.T) {
	w := listWidget([]string{"</select>", "b"}, func(option string) dataframe.DataFrame { return table.New("chosen").Add(option).Frame() })
	testkit.Contains(t, w.control(browser{}), "<option>&lt;/select&gt;</option><option>b</option>")
	for value, want := range map[string]string{"1": "b", "2": "", "-1": "", "b": ""} {
		name, _ := w.answer(value)
		testkit.Equal(t, "option "+value, name, want)
	}
}

func TestTheLatestChoiceWins(t *testing.T) {
	sent := []string{"choose 20.5 two words", "choose 10 late", "ready 0", "choose 30 done", "done", "choose 40 after"}
	messages := make(chan string, len(sent))
	for _, message := range sent {
		messages <- message
	}
	shown := ""
	browser{messages: messages}.follow(func(value string) { shown += value + ";" })
	testkit.Equal(t, "shown", shown, "two words;done;")
}

func Example() {
	Show(table.New("protein", "degree").Add("CDC28", 12))
	Finding("The hub has %s of the edges.", Percent(0.25))
	// Output:
	// protein	degree
	// CDC28	12
	// The hub has 25.0% of the edges.
}

func ExamplePaper() {
	Paper(data.SyntheticStudy(), Row("EC", "11.72%", "50%", ""))
	// Output: The paper's values are left out, because this page is synthetic.
}

func ExampleClaim() {
	Claim(data.PaperStudy(), "EC is 12%.", Reaches(0.09, 0.12), "It is %s.", Percent(0.09))
	Claim(data.SyntheticStudy(), "EC is 12%.", Judge(true, true), "It is %s.", Percent(0.5))
	Show(Reaches(11, 12), Reaches(5, 12))
	// Output:
	// The paper says: EC is 12%.
	// We find: It is 9.0%.
	// The claim holds in part.
	// It is 50.0%.
	// holds
	// does not hold
}

func TestTheBannerWaitsForMadeUpData(t *testing.T) {
	t.Setenv(protocol.GONB_TMP_DIR_ENV, t.TempDir())
	out, terminal := testkit.Must(os.Create(filepath.Join(t.TempDir(), "out"))), os.Stdout
	os.Stdout = out
	defer func() { os.Stdout = terminal }()
	var shown []string
	cell := func(body func()) {
		cellBanner = banner{}
		before := len(testkit.Must(os.ReadFile(out.Name())))
		body()
		heading, _, _ := strings.Cut(string(testkit.Must(os.ReadFile(out.Name()))[before:]), ":")
		shown = append(shown, heading)
	}
	own := testkit.File(t, "mine.el", "a b\n")
	cell(func() { Show(data.SyntheticStudy()); cellBanner.read(own) })
	cell(func() { cellBanner.read("synth-a1") })
	cell(func() { cellBanner.read("synth-a2") })
	cell(func() { cellBanner.read(own) })
	testkit.Equal(t, "shown", shown, []string{"", "SYNTHETIC DATA", "", "OWN FILES"})
}

func ExampleShow() {
	c := compare.Species("synth-a1", "synth-a2")
	g, _ := c.Network(context.Background(), 0)
	Show(g.Induced("gen001"))
	// Output:
	// synth-a1: 1 nodes, 0 edges
	// [figure: synth-a1]
	// symbol	degree	node	description
	// GEN001	0	GEN001
}

func TestEveryAnswerSavesInItsForms(t *testing.T) {
	t.Setenv("GRAAL_CACHE", t.TempDir())
	t.Chdir(t.TempDir())
	ctx, c := t.Context(), compare.Species("synth-a1", "synth-large")
	for _, a := range []struct {
		answer  any
		forms   string
		heading string
	}{
		{testkit.Must(c.Counterparts(ctx)), "csv graphml", "synth-a1,synth-large,probability,"},
		{testkit.Must(c.Counterparts(ctx, "gen001")), "csv graphml svg", "synth-a1,synth-large,probability,"},
		{testkit.Must(c.Modules(ctx)), "csv graphml svg", "protein,module,species,"},
		{testkit.Must(c.Groups(ctx)), "csv", "protein,group,network,"},
		{testkit.Must(c.Align(ctx, "graal")), "csv graphml svg", "synth-a1,synth-large,synth-a1 degree,"},
		{testkit.Must(c.Network(ctx, 1)), "csv graphml svg", "symbol,degree,"},
		{testkit.Must(c.Term(ctx, "made-up activity A1")), "csv", "protein,probability,"},
		{testkit.Must(c.Terms(ctx)), "csv", "protein,aspect,"},
		{testkit.Must(c.Hits(ctx)), "csv", "query,target,"},
		{testkit.Must(c.Protein(ctx, "gen001")), "html csv", "protein,species,kind,name,"},
	} {
		starts := map[string]string{"csv": a.heading, "graphml": "<graphml", "svg": "<svg", "html": "<!doctype", "txt": ""}
		for form, start := range starts {
			path := filepath.Join("new", "answer."+form)
			_, err := save(path, a.answer)
			testkit.Equal(t, fmt.Sprintf("a %T saves as %s", a.answer, form), err == nil, strings.Contains(a.forms, form))
			if err == nil {
				testkit.Contains(t, string(testkit.Must(os.ReadFile(path))), start)
			}
		}
	}
}

func TestOnlyTheReportsOwnSpeciesHaveStandIns(t *testing.T) {
	t.Setenv("STUDY", "synthetic")
	testkit.Prints(t, "own", Available("yeast", "human"), "[synth-a1 synth-large]")
	testkit.Prints(t, "the user's", Available("yeast", "string:10090"), "[yeast string:10090]")
	names := func() []string { return []string{OrStandIn("add66"), OrStandIn("GO:0042254"), OrStandIn("gen007")} }
	testkit.Prints(t, "names", names(), "[GEN001 made-up activity A1 gen007]")
	t.Setenv("STUDY", "paper")
	testkit.Prints(t, "on real data", names(), "[add66 GO:0042254 gen007]")
}

func TestAProteinsTableHasAllThatItsPageSays(t *testing.T) {
	profiles := testkit.Must(compare.Species("demo-a", "demo-b").Protein(t.Context(), "demo-a:gen001"))
	p, kinds := profiles[0], strings.Join(Table(profiles).Col("kind").Records(), " ")
	for kind, want := range map[string]int{"known": len(p.Known), "counterpart": len(p.Answer.Candidates), "predicted": len(p.New)} {
		testkit.Equal(t, kind, strings.Count(kinds, kind), max(1, want))
	}
	what := testkit.Must(save(filepath.Join(t.TempDir(), "gen001.csv"), profiles))
	testkit.Contains(t, what, fmt.Sprint("a table of ", len(p.Known)+len(p.Answer.Candidates)+len(p.New), " rows"), "protein, species")
}
