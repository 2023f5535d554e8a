package relay

import (
	"go/token"
	"strings"
)

// ownReply answers a request that GoNB would ignore. The kernel keeps no history, and lists no comms.
func ownReply(request message) message {
	switch request.Type {
	case "history_request":
		return request.child("history_reply", fields{"status": "ok", "history": []any{}})
	case "comm_info_request":
		return request.child("comm_info_reply", fields{"status": "ok", "comms": fields{}})
	}
	if isIncomplete(request.content().Code) {
		return request.child("is_complete_reply", fields{"status": "incomplete", "indent": ""})
	}
	return request.child("is_complete_reply", fields{"status": "complete"})
}

// isIncomplete tells a console to wait for another line.
func isIncomplete(code string) bool {
	hasOpenBracket := unclosed(code, token.LPAREN, token.RPAREN) > 0 || unclosed(code, token.LBRACE, token.RBRACE) > 0
	return hasOpenBracket || strings.HasSuffix(strings.TrimSpace(code), "%%")
}
