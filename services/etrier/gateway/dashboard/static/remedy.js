export const remedy = () => null;
