package notebook

import (
	"strings"
	"testing"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/table"
)

func TestTablesAreEscapedAndCut(t *testing.T) {
	page := tableHTML(table.New("<i>", "p").Add("<script>", 7e-8).Add("NaN", nil).Add("last", 1.0).Frame(), 2)
	testkit.Contains(t, page, "&lt;i&gt;", "&lt;script&gt;", "7e-08", ">NaN<", "2 of 3 rows")
	testkit.Equal(t, "raw markup or the cut row", strings.Contains(page, "<script>") || strings.Contains(page, "last"), false)
}

func TestListsAreEscaped(t *testing.T) {
	testkit.Contains(t, page{}.listHTML([]string{"</select>", "b"}), "<option>&lt;/select&gt;</option><option>b</option>")
}

func TestTheLatestChoiceWins(t *testing.T) {
	sent := []string{"choose 20.5 2", "choose 10 1", "ready 0", "choose 30 3", "choose 31 -1", "done", "choose 40 0"}
	messages := make(chan string, len(sent))
	for _, message := range sent {
		messages <- message
	}
	shown := ""
	last := page{messages: messages}.follow([]string{"a", "b", "c"}, func(option string) { shown += option })
	testkit.Equal(t, "shown", shown, "c")
	testkit.Equal(t, "last", last, "c")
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
