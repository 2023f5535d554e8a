package relay

import (
	"bytes"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"slices"
	"time"
)

const delimiter = "<IDS|MSG>"

// ownSession marks the messages that the relay makes itself.
const ownSession = "graal-relay"

type header struct {
	ID       string `json:"msg_id"`
	Type     string `json:"msg_type"`
	Session  string `json:"session"`
	Username string `json:"username"`
	Date     string `json:"date"`
	Version  string `json:"version"`
}

// message is one of Jupyter's. Its parts stay as they came, so that what the relay does not know passes unchanged.
type message struct {
	header
	parent header
	route  [][]byte
	parts  [][]byte // the header, the parent's header, the metadata, the content, and any buffers
}

const (
	headerPart = iota
	parentPart
	metadataPart
	contentPart
	signedParts
)

// content has the fields that the relay reads, of any type of message.
type content struct {
	Code        string   `json:"code"`
	Cursor      int      `json:"cursor_pos"`
	Matches     []string `json:"matches"`
	StopOnError *bool    `json:"stop_on_error"`
	Status      string   `json:"status"`
	State       string   `json:"execution_state"`
	Name        string   `json:"name"`
	Text        string   `json:"text"`
	ErrorName   string   `json:"ename"`
	ErrorValue  string   `json:"evalue"`
	Traceback   []string `json:"traceback"`
	Count       int      `json:"execution_count"`
	Data        struct {
		Plain string `json:"text/plain"`
		HTML  string `json:"text/html"`
	} `json:"data"`
}

type fields = map[string]any

func sign(key []byte, parts [][]byte) []byte {
	if len(key) == 0 {
		return nil
	}
	mac := hmac.New(sha256.New, key)
	for _, part := range parts[:signedParts] {
		mac.Write(part)
	}
	return hex.AppendEncode(nil, mac.Sum(nil))
}

func decode(key []byte, frames [][]byte) (message, error) {
	at := slices.IndexFunc(frames, func(frame []byte) bool { return bytes.Equal(frame, []byte(delimiter)) })
	if at < 0 || len(frames) < at+2+signedParts {
		return message{}, errors.New("it lacks some of its parts")
	}
	m := message{route: frames[:at], parts: frames[at+2:]}
	if !hmac.Equal(frames[at+1], sign(key, m.parts)) {
		return message{}, errors.New("its signature is wrong")
	}
	return m, errors.Join(json.Unmarshal(m.parts[headerPart], &m.header), json.Unmarshal(m.parts[parentPart], &m.parent))
}

func (m message) encode(key []byte) [][]byte {
	return slices.Concat(m.route, [][]byte{[]byte(delimiter), sign(key, m.parts)}, m.parts)
}

func (m message) content() (c content) {
	_ = json.Unmarshal(m.parts[contentPart], &c) // a field of another type stays empty
	return c
}

// with returns the message with some fields of its content replaced.
func (m message) with(changed fields) message {
	all := fields{}
	_ = json.Unmarshal(m.parts[contentPart], &all) // content that is no object is replaced whole
	for name, value := range changed {
		all[name] = value
	}
	m.parts = slices.Clone(m.parts)
	m.parts[contentPart] = marshal(all)
	return m
}

func marshal(value any) []byte {
	text, _ := json.Marshal(value) // headers and decoded JSON always encode
	return text
}

func newMessage(kind string, body fields) message {
	h := header{ID: rand.Text(), Type: kind, Session: ownSession, Date: time.Now().UTC().Format("2006-01-02T15:04:05.000000Z"), Version: "5.3"}
	return message{header: h, parts: [][]byte{marshal(h), []byte("{}"), []byte("{}"), marshal(body)}}
}

// child makes a reply to m, or an output of it.
func (m message) child(kind string, body fields) message {
	c := newMessage(kind, body)
	c.parent = m.header
	c.route = m.route
	c.parts[parentPart] = m.parts[headerPart]
	return c
}
