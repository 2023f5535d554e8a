package relay

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"time"

	"github.com/go-zeromq/zmq4"
)

// connection is the file in which Jupyter says where a kernel is to listen.
type connection struct {
	Transport       string `json:"transport"`
	IP              string `json:"ip"`
	Shell           int    `json:"shell_port"`
	Control         int    `json:"control_port"`
	Stdin           int    `json:"stdin_port"`
	IOPub           int    `json:"iopub_port"`
	Heartbeat       int    `json:"hb_port"`
	Key             string `json:"key"`
	SignatureScheme string `json:"signature_scheme"`
}

func (c connection) address(port int) string {
	if c.Transport == "ipc" {
		return fmt.Sprintf("ipc://%s-%d", c.IP, port)
	}
	return fmt.Sprintf("tcp://%s:%d", c.IP, port)
}

func (c connection) addressOf(on channel) string {
	return c.address([channels]int{shell: c.Shell, control: c.Control, stdin: c.Stdin, iopub: c.IOPub}[on])
}

// Run serves the connection file until GoNB ends. gonb is its command, to which the relay appends a connection file of its own.
func Run(ctx context.Context, connectionFile string, gonb []string, startUp string) error {
	var outer connection
	text, err := os.ReadFile(connectionFile)
	if err != nil {
		return err
	}
	if err := json.Unmarshal(text, &outer); err != nil {
		return fmt.Errorf("%s: %w", connectionFile, err)
	}
	dir, err := os.MkdirTemp("", "graal")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	inner := connection{"ipc", filepath.Join(dir, "gonb"), 1, 2, 3, 4, 5, outer.Key, outer.SignatureScheme}
	innerFile := filepath.Join(dir, filepath.Base(connectionFile)) // GoNB takes the kernel's id from the name
	if err := os.WriteFile(innerFile, marshal(inner), 0o600); err != nil {
		return err
	}

	r := newRelay(startUp, dir)
	cmd := exec.CommandContext(ctx, gonb[0], append(gonb[1:], innerFile)...)
	cmd.Env = append(os.Environ(), r.program.environment()...)
	cmd.Stdout, cmd.Stderr = os.Stdout, os.Stderr
	cmd.Cancel = func() error { return cmd.Process.Signal(syscall.SIGTERM) } // so that it removes its files
	cmd.WaitDelay = 5 * time.Second
	if err := cmd.Start(); err != nil {
		return err
	}
	dismiss, err := watch(cmd.Process.Pid, dir)
	if err != nil {
		return errors.Join(err, cmd.Cancel())
	}
	defer dismiss()
	alive, end := context.WithCancelCause(context.Background())
	go func() {
		err := cmd.Wait()
		time.Sleep(100 * time.Millisecond) // for its last reply to get through
		end(err)
	}()
	if err := r.serve(alive, outer, inner); err != nil && alive.Err() == nil {
		return errors.Join(err, cmd.Cancel())
	}
	if err := context.Cause(alive); ctx.Err() == nil && !errors.Is(err, context.Canceled) {
		return fmt.Errorf("GoNB: %w", err)
	}
	return nil
}

// side is the sockets that face Jupyter, or GoNB.
type side struct {
	sockets [channels]zmq4.Socket
	key     []byte
}

// quiet drops the library's log, which reports every browser that goes away.
var quiet = zmq4.WithLogger(log.New(io.Discard, "", 0))

func listen(ctx context.Context, c connection) (side, error) {
	s := side{key: []byte(c.Key)}
	for on := range channels {
		if on == iopub {
			s.sockets[on] = zmq4.NewPub(ctx, quiet)
		} else {
			s.sockets[on] = zmq4.NewRouter(ctx, quiet)
		}
		if err := s.sockets[on].Listen(c.addressOf(on)); err != nil {
			return s, err
		}
	}
	heart := zmq4.NewRep(ctx, quiet)
	if err := heart.Listen(c.address(c.Heartbeat)); err != nil {
		return s, err
	}
	go func() {
		for ctx.Err() == nil {
			if beat, err := heart.Recv(); err == nil {
				_ = heart.Send(beat) // Jupyter asks again
			}
		}
	}()
	return s, nil
}

func dial(ctx context.Context, c connection) (side, error) {
	s := side{key: []byte(c.Key)}
	// GoNB asks for input on stdin under the identity that it saw on shell, so all have the same.
	options := []zmq4.Option{quiet, zmq4.WithID([]byte(ownSession)), zmq4.WithDialerRetry(20 * time.Millisecond), zmq4.WithDialerMaxRetries(-1)}
	for on := range channels {
		if on == iopub {
			s.sockets[on] = zmq4.NewSub(ctx, options...)
		} else {
			s.sockets[on] = zmq4.NewDealer(ctx, options...)
		}
		if err := s.sockets[on].Dial(c.addressOf(on)); err != nil {
			return s, err
		}
	}
	return s, s.sockets[iopub].SetOption(zmq4.OptionSubscribe, "")
}

func (s side) send(on channel, m message) {
	if err := s.sockets[on].SendMulti(zmq4.NewMsgFrom(m.encode(s.key)...)); err != nil {
		log.Printf("a message of type %s was lost: %v", m.Type, err)
	}
}

// receive queues a call of handle for each message that comes in.
func (s side) receive(ctx context.Context, on channel, calls chan<- func(), handle func(channel, message)) {
	for ctx.Err() == nil {
		wire, err := s.sockets[on].Recv()
		if err != nil {
			continue // a peer has gone away
		}
		m, err := decode(s.key, wire.Frames)
		if err != nil {
			log.Printf("a message was dropped: %v", err)
			continue
		}
		calls <- func() { handle(on, m) }
	}
}

func (r *relay) serve(ctx context.Context, outer, inner connection) error {
	jupyter, err := listen(ctx, outer)
	if err != nil {
		return err
	}
	gonb, err := dial(ctx, inner)
	if err != nil {
		return err
	}
	r.toJupyter, r.toGoNB = jupyter.send, gonb.send
	calls := make(chan func())
	for on := range channels {
		go gonb.receive(ctx, on, calls, r.fromGoNB)
		if on != iopub {
			go jupyter.receive(ctx, on, calls, r.fromJupyter)
		}
	}
	reminders := time.Tick(300 * time.Millisecond)
	for {
		select {
		case call := <-calls:
			call()
		case <-reminders:
			r.remind()
		case <-ctx.Done():
			return nil
		}
	}
}
