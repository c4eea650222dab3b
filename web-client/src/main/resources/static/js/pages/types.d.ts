/** What the REST API answers; `/v3/api-docs` describes each field. */

export type Role = "trainee" | "instructor" | "administrator";

export interface Me {
  id: string;
  name: string;
  guest: boolean;
  username: string | null;
  role: Role | null;
  rooms: string[];
}

export interface Person {
  id: string;
  username: string;
  name: string;
  role: Role;
  invited: boolean;
}

export interface Invitation {
  person: Person;
  path: string;
  expiresAt: string;
}

export interface Scene {
  id: string;
  name: string;
  description: string;
  revision: number;
  owner: string | null;
  example: boolean;
  shared: boolean;
  parts: number;
  cables: number;
  savedAt: string;
  thumbnail: string | null;
  mayEdit: boolean;
}

export interface Room {
  id: string;
  sceneId: string;
  revision: number;
  name: string;
  outdated: boolean;
  people: number;
}

export interface UnitQuestion {
  file: string;
  files: string[];
  statedUnit: string | null;
  likelyUnit: string;
  choices: { unit: string; size: number[]; plausible: boolean }[];
}
