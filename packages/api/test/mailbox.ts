import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";

/** A real SMTP server on loopback. It keeps what it is sent, after refusing `refusals` mails. */
export async function startMailbox() {
  const smtp = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: ({ username, password }, _, done) =>
      password === "p@ss" ? done(null, { user: username }) : done(new Error("Wrong password")),
    async onData(stream, { envelope }, done) {
      const mail = await PostalMime.parse(await buffer(stream));
      if (mailbox.refusals > 0) {
        mailbox.refusals--;
        return done(Object.assign(new Error("Try later"), { responseCode: 451 }));
      }
      mailbox.mails.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) });
      done();
    },
  });
  const server = smtp.listen(0, "127.0.0.1");
  await once(server, "listening");
  const mailbox = {
    smtpUrl: `smtp://taskloom:p%40ss@127.0.0.1:${server.address().port}`,
    mails: [],
    refusals: 0,
    [Symbol.asyncDispose]: () => new Promise<void>((resolve) => smtp.close(resolve)),
  };
  return mailbox;
}
