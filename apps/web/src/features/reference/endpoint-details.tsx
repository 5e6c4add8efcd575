import type { ApiContent, ApiDocument } from "@taskloom/api";
import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Markdown } from "@/features/markdown/markdown.tsx";
import { Badge } from "@/ui/badge.tsx";
import { copyText } from "@/ui/clipboard.ts";
import { IconButton } from "@/ui/icon-button.tsx";
import { toast } from "@/ui/toast.ts";
import { curlExample } from "./curl-example.ts";
import { type Endpoint, partsOf, responsesOf, typeText } from "./read-document.ts";
import { SchemaOutline } from "./schema-outline.tsx";

function Block({ title, note, children }: { title: string; note?: string; children: ReactNode }) {
  return (
    <div className="flex min-w-0 flex-col gap-2">
      <h4 className="font-medium">
        {title}
        {note !== undefined && (
          <span className="ml-2 font-mono text-xs font-normal text-muted">{note}</span>
        )}
      </h4>
      {children}
    </div>
  );
}

function Body(props: { api: ApiDocument; title: string; content: ApiContent; isAnswer: boolean }) {
  const { api, title, content, isAnswer } = props;
  const t = useTranslations("reference");
  return Object.entries(content).map(([type, { schema }]) => {
    const parts = partsOf(api, schema);
    const isJson = type === "application/json";
    return (
      <Block key={type} title={title} note={isJson ? typeText(api, schema) : type}>
        {parts.length > 0 ? (
          <SchemaOutline api={api} parts={parts} isAnswer={isAnswer} />
        ) : (
          !isJson && <p className="text-muted">{t("bytes")}</p>
        )}
      </Block>
    );
  });
}

function Example({ command }: { command: string }) {
  const t = useTranslations("reference");
  const copy = () => void copyText(command).then((copied) => copied && toast(t("copied")));
  return (
    <Block title={t("example")}>
      <div className="flex items-start gap-1 rounded-lg border bg-surface p-1">
        <pre className="min-w-0 flex-1 p-2 text-xs/5 wrap-anywhere whitespace-pre-wrap">
          {command}
        </pre>
        <IconButton label={t("copy")} onClick={copy}>
          <Copy />
        </IconButton>
      </div>
    </Block>
  );
}

/** All that the document says about one endpoint: the request, and beside it the answers. */
export function EndpointDetails({ api, endpoint }: { api: ApiDocument; endpoint: Endpoint }) {
  const t = useTranslations("reference");
  const roleName = useTranslations("members.roles");
  const { description, requestBody, path, "x-roles": roles } = endpoint;
  const parameters = endpoint.parameters.map((each) => ({
    name: each.name,
    required: each.required,
    place: t(`places.${each.in}`),
    schema: {
      ...(each.schema ?? each.content?.["application/json"]?.schema),
      ...(each.description === undefined ? {} : { description: each.description }),
    },
  }));
  const responses = responsesOf(api, endpoint);
  const [status = "", answer] = responses.find(([code]) => code.startsWith("2")) ?? [];
  const others = responses.filter(([, each]) => each !== answer || !answer.content);
  const base = `${location.origin}${api.servers[0]?.url ?? ""}`;

  return (
    <div className="flex flex-col gap-5 border-t bg-subtle p-3 sm:p-4">
      {description !== undefined && (
        <div lang="en">
          <Markdown source={description} />
        </div>
      )}
      {roles && (
        <p className="flex flex-wrap items-center gap-1.5 text-muted">
          {t("roles")}
          {roles.map((role) => (
            <Badge key={role}>{roleName(role)}</Badge>
          ))}
        </p>
      )}
      {path !== undefined && <Example command={curlExample(api, endpoint, base)} />}
      <div className="grid gap-5 lg:grid-cols-2">
        <div className="flex min-w-0 flex-col gap-5 empty:hidden">
          {parameters.length > 0 && (
            <Block title={t("parameters")}>
              <SchemaOutline api={api} parts={parameters} />
            </Block>
          )}
          {requestBody && (
            <Body
              api={api}
              title={t("body")}
              content={requestBody.content}
              isAnswer={path === undefined}
            />
          )}
        </div>
        <div className="flex min-w-0 flex-col gap-5">
          {answer?.content && (
            <Body api={api} title={t("answer", { status })} content={answer.content} isAnswer />
          )}
          <Block title={t("otherAnswers")}>
            <dl
              lang="en"
              className="grid grid-cols-[auto_1fr] items-baseline gap-x-3 gap-y-1 text-muted"
            >
              {others.map(([code, each]) => (
                <div key={code} className="contents">
                  <dt className="font-mono text-xs text-fg">{code}</dt>
                  <dd>
                    <Markdown source={each.description} />
                  </dd>
                </div>
              ))}
            </dl>
          </Block>
        </div>
      </div>
    </div>
  );
}
