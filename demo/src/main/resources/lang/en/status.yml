OPEN: Open
ESCALATED: Escalated
ANSWERED: Answered
CLOSED: Closed
