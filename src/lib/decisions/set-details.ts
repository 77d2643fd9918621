import { z } from 'zod';
import { refusal } from '../core/errors.js';
import { phrase } from '../core/phrase.js';
import type { Slots } from '../core/statement.js';

// This module is safe to import in the browser.

/** What people can say of a mapping set. */
export const SET_FIELDS = {
  title: phrase('Title', '名称'),
  version: phrase('Version', '版本'),
  id: phrase('Identifier (an IRI)', '标识符（IRI）'),
  license: phrase('Licence (an IRI)', '许可协议（IRI）'),
  creators: phrase('Creators: names or IRIs, separated by ;', '创建者：名称或 IRI，用分号分隔'),
  sourceVersion: phrase('Version of the source', '源词表的版本'),
  targetVersion: phrase('Version of the target', '目标词表的版本')
} as const;
export type SetField = keyof typeof SET_FIELDS;
export const SET_FIELD_NAMES = Object.keys(SET_FIELDS) as SetField[];

export type SetDetails = Record<SetField, string>;

/** A field that is left out stays, and an empty one is cleared. */
export const setRequest = z.partialRecord(z.enum(SET_FIELD_NAMES), z.string().trim().max(4000));
export type SetRequest = z.infer<typeof setRequest>;

const SLOT_OF: Record<Exclude<SetField, 'creators'>, string> = {
  title: 'mapping_set_title',
  version: 'mapping_set_version',
  id: 'mapping_set_id',
  license: 'license',
  sourceVersion: 'subject_source_version',
  targetVersion: 'object_source_version'
};

const isIri = (text: string): boolean => /^(?:https?:\/\/|urn:)[^\s<>"{}|\\^`]+$/i.test(text);

export function detailsOf(about: Slots): SetDetails {
  const creators = [...(about.creator_label ?? []), ...(about.creator_id ?? [])].join('; ');
  const others = Object.entries(SLOT_OF).map(([field, slot]) => [field, about[slot]?.[0] ?? '']);
  return { ...Object.fromEntries(others), creators };
}

export function slotsOfField(field: SetField, text: string): Slots {
  if (field === 'creators') {
    const all = [
      ...new Set(
        text
          .split(/[;；\n]/)
          .map((one) => one.trim())
          .filter(Boolean)
      )
    ];
    return { creator_id: all.filter(isIri), creator_label: all.filter((one) => !isIri(one)) };
  }
  if (text && (field === 'id' || field === 'license') && !isIri(text)) {
    const example =
      field === 'id'
        ? 'https://example.org/sets/cct'
        : 'https://creativecommons.org/licenses/by/4.0/';
    throw refusal(
      `“${text}” is no IRI. Give one such as ${example}`,
      `“${text}”不是 IRI。请给出形如 ${example} 的地址`
    );
  }
  return { [SLOT_OF[field]]: text ? [text] : [] };
}
