import { create } from 'zustand';

export const useIsComparing = create<boolean>(() => false);
