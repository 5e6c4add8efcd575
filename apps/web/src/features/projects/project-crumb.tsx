import type { Project } from "@taskloom/shared";
import { ChevronRight } from "lucide-react";
import Link from "next/link";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { ColorDot } from "@/ui/color-dot.tsx";

/** Leads back to a project from the header of one of its other pages. */
export function ProjectCrumb({ project }: { project: Project }) {
  return (
    <>
      <Link
        href={`/${useWorkspace().workspace.slug}/projects/${project.key}`}
        className="flex h-7 items-center gap-2 rounded-sm hover:text-fg"
      >
        <ColorDot color={project.color} />
        <span className="max-w-[30vw] truncate">{project.name}</span>
      </Link>
      <ChevronRight className="size-3.5 text-faint" />
    </>
  );
}
