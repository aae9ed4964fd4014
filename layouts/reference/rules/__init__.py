"""The rules of the code's editions, by subject. Their values come from a book's inputs; they answer in N and m."""
