@rem `npm start` begins with `exec`, so that a signal to npm reaches the server and not only a shell.
@rem Windows has no such command, and finds this file instead.
@%*
