package relay

import (
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	. "github.com/graal-go/graal/internal/testkit"
)

// bench plays both Jupyter and GoNB, and writes down what each is sent.
type bench struct {
	*relay
	toldJupyter, toldGoNB []string
	states                []string
	given                 []message // to GoNB
}

func newBench(t *testing.T) *bench {
	b := &bench{relay: newRelay("start", t.TempDir())}
	b.toGoNB = func(_ channel, m message) {
		b.given = append(b.given, m)
		b.toldGoNB = append(b.toldGoNB, strings.TrimSpace(strings.TrimSuffix(m.Type, "_request")+" "+m.content().Code))
	}
	b.toJupyter = func(on channel, m message) {
		c := m.content()
		if m.Type == "status" {
			b.states = append(b.states, m.parent.ID+" "+c.State)
			return
		}
		where := map[channel]string{control: "on control"}[on]
		words := strings.Fields(fmt.Sprintln(m.parent.ID, m.Type, c.Status, c.Text, c.ErrorValue, where))
		b.toldJupyter = append(b.toldJupyter, strings.Join(words, " "))
	}
	return b
}

// ask gives a request its code as its id.
func (b *bench) ask(kind string, body fields) { b.askOn(shell, kind, body) }

func (b *bench) askOn(on channel, kind string, body fields) {
	m := newMessage(kind+"_request", body)
	m.Session = "browser"
	m.ID = fmt.Sprint(body["code"])
	m.parts[headerPart] = marshal(m.header)
	b.fromJupyter(on, m)
}

func (b *bench) runAll(codes ...string) {
	for _, code := range codes {
		b.ask("execute", fields{"code": code})
	}
}

// end finishes the running cell as GoNB does, with the reply before or after the outputs.
func (b *bench) end(exit string, replyFirst bool) {
	request := b.running.request
	outcome, outputs := fields{"status": "ok"}, []message{}
	if exit != "" {
		outcome = fields{"status": "error", "evalue": exit}
		outputs = append(outputs, request.child("stream", fields{"name": "stderr", "text": exit + "\n"}), request.child("error", fields{"evalue": exit}))
	}
	if replyFirst {
		b.fromGoNB(shell, request.child("execute_reply", outcome))
	}
	for _, output := range append(outputs, request.child("status", fields{"execution_state": "idle"})) {
		b.fromGoNB(iopub, output)
	}
	if !replyFirst {
		b.fromGoNB(shell, request.child("execute_reply", outcome))
	}
}

func TestTheStartUpRunsUnseenBeforeTheFirstCellAndAfterAReset(t *testing.T) {
	b := newBench(t)
	b.ask("kernel_info", fields{})
	b.runAll("a", "%reset", "b")
	for range 5 {
		b.end("", false)
	}
	Prints(t, "GoNB", b.toldGoNB, "[kernel_info execute start execute a execute %reset execute start execute b]")
	Prints(t, "Jupyter", b.toldJupyter, "[a execute_reply ok %reset execute_reply ok b execute_reply ok]")
	Prints(t, "states", b.states, "[a busy a idle %reset busy %reset idle b busy b idle]")
}

func TestAFailedStartUpIsToldAndTriedAgain(t *testing.T) {
	b := newBench(t)
	b.runAll("a", "b")
	b.end("no package", false)
	b.end("", false)
	Prints(t, "GoNB", b.toldGoNB, "[execute start execute a execute start]")
	Contains(t, b.toldJupyter[0], "a stream graal's packages could not be loaded", "no package")
}

func TestAFailureIsToldOnceAndEndsRunAll(t *testing.T) {
	for _, replyFirst := range []bool{false, true} {
		b := newBench(t)
		b.startedUp = true
		b.runAll("a", "b")
		Check(t, os.WriteFile(b.program.failureFile(), []byte("No such file."), 0o600))
		b.end("exit status 1", replyFirst)
		b.runAll("c")
		b.end("exit status 2", false)
		told := strings.Join(b.toldJupyter, "; ")
		Contains(t, told, "a error No such file.", "a execute_reply error No such file.", "b execute_reply aborted", "c error exit status 2")
		Equal(t, "repeats", strings.Contains(told, "exit status 1") || strings.Contains(told, "stream"), false)
		Prints(t, "GoNB", b.toldGoNB, "[execute a execute c]")
	}
}

func TestACellMayAskThatItsFailureStopsNothing(t *testing.T) {
	b := newBench(t)
	b.startedUp = true
	b.ask("execute", fields{"code": "a", "stop_on_error": false})
	b.runAll("b")
	Check(t, os.WriteFile(b.program.failureFile(), []byte("Why."), 0o600))
	b.end("exit status 1", true)
	Prints(t, "GoNB", b.toldGoNB, "[execute a execute b]")
	Prints(t, "Jupyter", b.toldJupyter, "[a error Why. a execute_reply error Why.]")
}

func TestAStoppedCellFailsEvenIfItsProgramSucceeds(t *testing.T) {
	b := newBench(t)
	b.startedUp = true
	b.runAll("a", "b")
	b.remind()
	b.ask("interrupt", fields{})
	b.remind()
	b.end("", false)
	b.remind()
	Prints(t, "GoNB", b.toldGoNB, "[execute a interrupt interrupt]")
	Prints(t, "Jupyter", b.toldJupyter, "[b execute_reply aborted a error Interrupted. a execute_reply error Interrupted.]")
}

func TestALapsedCompletionIsAskedAgain(t *testing.T) {
	b := newBench(t)
	b.ask("complete", fields{"code": "g.", "cursor_pos": 2})
	empty := b.given[1].child("complete_reply", fields{"status": "ok"})
	b.completing.sent = time.Now().Add(-time.Minute)
	b.fromGoNB(shell, empty)
	b.completing.sent = time.Now().Add(time.Hour)
	b.fromGoNB(shell, empty)
	Prints(t, "GoNB", b.toldGoNB, "[execute start complete g._ complete g._]")
	Prints(t, "Jupyter", b.toldJupyter, "[g. complete_reply ok]")
}

func TestAnUnfinishedLineIsClosedAfterTheCursor(t *testing.T) {
	for typed, want := range map[string]string{
		"g.|": "g._", "f(g.|\nx": "f(g._)\nx", "f(h(g.Nu|)": "f(h(g.Nu))", `f("(", g.|`: `f("(", g._)`, "g.|Name(1": "g.Name(1", "é := g.|": "é := g._",
	} {
		before, after, _ := strings.Cut(typed, "|")
		Equal(t, typed, parsable(before+after, len([]rune(before))), want)
	}
	Equal(t, "beyond the end", parsable("g.", 9), "g.")
}

func TestOnlyASignedMessageIsRead(t *testing.T) {
	key := []byte("key")
	// The signature is by Python's hmac, as Jupyter makes it.
	frames := [][]byte{[]byte("client"), []byte(delimiter), []byte("5f620fa866a5827449083238f9fa908a15a8b03c343efadb8b8b57c5bec2bd11")}
	for _, part := range []string{`{"msg_type":"status"}`, "{}", "{}", "{}", "a buffer"} {
		frames = append(frames, []byte(part))
	}
	m := Must(decode(key, frames))
	Equal(t, "its type", m.Type, "status")
	Equal(t, "passed on", m.encode(key), frames)
	_, err := decode([]byte("another"), frames)
	Fails(t, err, "signature")
	_, err = decode(key, frames[:5])
	Fails(t, err, "lacks")
}

func TestAnInterruptLeavesTheStartUpAloneAndHelpWaitsForIt(t *testing.T) {
	b := newBench(t)
	b.ask("inspect", fields{"code": "g"})
	b.ask("interrupt", fields{})
	b.remind()
	b.end("", false)
	Prints(t, "GoNB", b.toldGoNB, "[execute start inspect g interrupt]")
	Equal(t, "started up", b.startedUp, true)
}

func TestACellsOwnOutputMayLookLikeAnExitStatus(t *testing.T) {
	b := newBench(t)
	b.startedUp = true
	b.runAll("a")
	b.fromGoNB(iopub, b.running.request.child("stream", fields{"name": "stdout", "text": "exit status 1\n"}))
	Prints(t, "Jupyter", b.toldJupyter, "[a stream exit status 1]")
}

func TestTheKernelIsBusyWhileItStartsUp(t *testing.T) {
	b := newBench(t)
	b.runAll("a", "b")
	Prints(t, "states", b.states, "[a busy]")
}

func TestAReplyGoesWhereItsRequestCameFrom(t *testing.T) {
	b := newBench(t)
	b.askOn(control, "shutdown", fields{"code": "a"})
	b.askOn(shell, "kernel_info", fields{"code": "b"})
	b.fromGoNB(shell, b.given[0].child("shutdown_reply", fields{}))
	b.fromGoNB(shell, b.given[1].child("kernel_info_reply", fields{}))
	Prints(t, "Jupyter", b.toldJupyter, "[a shutdown_reply on control b kernel_info_reply]")
}

func TestWhatGoNBIgnoresIsAnsweredInItsTurn(t *testing.T) {
	b := newBench(t)
	b.startedUp = true
	b.runAll("a")
	for _, code := range []string{"f(", "if x {", "%%", `f("{")`} {
		b.ask("is_complete", fields{"code": code})
	}
	b.ask("history", fields{"code": "h"})
	b.ask("comm_info", fields{"code": "c"})
	b.ask("inspect", fields{"code": "i"})
	Equal(t, "told while a runs", len(b.toldJupyter)+len(b.toldGoNB), 1)
	b.end("no", false)
	Equal(t, "Jupyter", b.toldJupyter[3:], []string{
		"f( is_complete_reply incomplete", "if x { is_complete_reply incomplete", "%% is_complete_reply incomplete",
		`f("{") is_complete_reply complete`, "h history_reply ok", "c comm_info_reply ok",
	})
	Prints(t, "GoNB", b.toldGoNB, "[execute a inspect i]")
}

func TestHelpShowsNoErrorOfGopls(t *testing.T) {
	for text, want := range map[string]string{"no identifier found": "", "## GoNB Help Page": "## GoNB Help Page"} {
		reply := newMessage("inspect_reply", fields{"data": fields{"text/plain": text}})
		Equal(t, text, withoutErrors(reply).content().Data.Plain, want)
	}
}
