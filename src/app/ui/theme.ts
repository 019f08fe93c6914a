import { create } from 'zustand';

type Theme = 'light' | 'dark';

const KEY = 'avro-playground.theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function preferred(): Theme {
  try {
    const chosen = localStorage.getItem(KEY);
    if (chosen === 'light' || chosen === 'dark') return chosen;
  } catch {
    // Blocked storage: the system decides.
  }
  return systemIsDark.matches ? 'dark' : 'light';
}

export const useTheme = create<Theme>(preferred);

function apply(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

export function toggleTheme(): void {
  apply(useTheme.getState() === 'dark' ? 'light' : 'dark');
  try {
    localStorage.setItem(KEY, useTheme.getState());
  } catch {
    // Blocked storage: the choice lasts for this visit.
  }
}

systemIsDark.addEventListener('change', () => apply(preferred()));
apply(preferred());
