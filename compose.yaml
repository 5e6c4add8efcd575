# Taskloom with its built-in PostgreSQL. Settings go in a file named .env beside this one.
name: taskloom

services:
  taskloom:
    build: .
    restart: unless-stopped
    env_file:
      - path: .env
        required: false
    ports:
      # For a proxy on this machine. Write "3000:3000" to open it to your network.
      - 127.0.0.1:3000:3000
    volumes:
      - data:/data
    # Time to finish requests and to stop PostgreSQL cleanly.
    stop_grace_period: 60s
    # PostgreSQL's parallel queries can need more than Docker's 64 MB.
    shm_size: 256mb
    cap_drop: [ALL]
    security_opt: [no-new-privileges:true]

volumes:
  data:
