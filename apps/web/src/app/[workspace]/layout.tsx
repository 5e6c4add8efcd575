import type { ReactNode } from "react";
import { WorkspaceShell } from "@/features/shell/workspace-shell.tsx";

interface WorkspaceLayoutProps {
  params: Promise<{ workspace: string }>;
  children: ReactNode;
}

export default async function WorkspaceLayout({ params, children }: WorkspaceLayoutProps) {
  return <WorkspaceShell slug={(await params).workspace}>{children}</WorkspaceShell>;
}
