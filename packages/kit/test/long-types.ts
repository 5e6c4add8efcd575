/** A tuple of `Count` items. */
export type Times<
  Item,
  Count extends number,
  Made extends Item[] = [],
> = Made["length"] extends Count ? Made : Times<Item, Count, [...Made, Item]>;

/** `Text`, `Count` times over. */
export type Repeat<
  Text extends string,
  Count extends number,
  Made extends string = "",
  Done extends 0[] = [],
> = Done["length"] extends Count ? Made : Repeat<Text, Count, `${Made}${Text}`, [...Done, 0]>;
