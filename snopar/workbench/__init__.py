"""The product without a screen: all state and every operation.

Operations show plain values, which views lay out. One that needs an answer is a coroutine, which
pauses at its question, so no front end has to block. No event loop is involved: `Conversation`
resumes the coroutine with each line.
"""
