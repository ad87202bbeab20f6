export { batchedResolver } from './batched-resolver';
export { cachedSource } from './cached-source';
export type { CachedSource, CachedSourceOptions } from './cached-source';
export { mentionSource } from './caret/mention-source';
export type { MentionRow, MentionSuggestion, PrefixOptions } from './caret/mention-types';
export type { QueryTerm } from './caret/query-syntax';
export { querySource } from './caret/query-source';
export type { QueryField, QuerySource, QuerySourceOptions } from './caret/query-source';
export { combineSources } from './combine/combine-sources';
export type { CombinedSuggestion, SourcePart } from './combine/combine-sources';
export { fallbackSource } from './fallback-source';
export type { FallbackSourceOptions } from './fallback-source';
export { fieldedSource } from './fielded-source';
export type {
  FieldDefinition,
  FieldedSourceOptions,
  FieldedSuggestion,
  FieldSuggestion,
  FieldValue,
} from './fields';
export type { AnySource, SuggestionOf, Widened } from './inference';
export { groupedSource } from './grouped-source';
export { isLocalGroup } from './local/groups';
export { localSource } from './local/local-source';
export type { LocalGroup } from './local/groups';
export type {
  GroupedLocalSourceOptions,
  LocalItems,
  LocalSourceOptions,
  TextOf,
} from './local/local-source';
export type { PropertyOf } from './local/properties';
export { mapSource } from './map-source';
export { RecentQueries } from './recent/recent-queries';
export type { RecentQueriesChange, RecentQueriesOptions } from './recent/recent-queries';
export { RecentQueriesError } from './recent/recent-queries-error';
export type { RecentQueriesStore } from './recent/stored-queries';
export type { SuggestionsResource } from './resource/owned-resource';
export { resourceSource } from './resource/resource-source';
