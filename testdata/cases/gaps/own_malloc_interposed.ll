; ModuleID = 'testdata/cases/gaps/own_malloc_interposed.c'
source_filename = "testdata/cases/gaps/own_malloc_interposed.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@arena = internal global [65536 x i8] zeroinitializer, align 16, !dbg !0
@used = internal global i64 0, align 8, !dbg !11
@last = dso_local global ptr null, align 8, !dbg !16
@.str = private unnamed_addr constant [5 x i8] c"name\00", align 1, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local noalias ptr @malloc(i64 noundef %0) #0 !dbg !30 {
  %2 = alloca i64, align 8
  store i64 %0, ptr %2, align 8
    #dbg_declare(ptr %2, !34, !DIExpression(), !35)
  %3 = load i64, ptr @used, align 8, !dbg !36
  %4 = getelementptr inbounds i8, ptr @arena, i64 %3, !dbg !37
  store ptr %4, ptr @last, align 8, !dbg !38
  %5 = load i64, ptr %2, align 8, !dbg !39
  %6 = add i64 %5, 15, !dbg !40
  %7 = and i64 %6, -16, !dbg !41
  %8 = load i64, ptr @used, align 8, !dbg !42
  %9 = add i64 %8, %7, !dbg !42
  store i64 %9, ptr @used, align 8, !dbg !42
  %10 = load ptr, ptr @last, align 8, !dbg !43
  ret ptr %10, !dbg !44
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @free(ptr noundef %0) #0 !dbg !45 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !48, !DIExpression(), !49)
  ret void, !dbg !50
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !51 {
  %1 = alloca i32, align 4
  %2 = alloca ptr, align 8
  store i32 0, ptr %1, align 4
    #dbg_declare(ptr %2, !55, !DIExpression(), !57)
  %3 = call noalias ptr @strdup(ptr noundef @.str) #3, !dbg !58
  store ptr %3, ptr %2, align 8, !dbg !57
  %4 = load ptr, ptr %2, align 8, !dbg !59
  %5 = load ptr, ptr @last, align 8, !dbg !60
  call void @MAYALIAS(ptr noundef %4, ptr noundef %5) #4, !dbg !61
  ret i32 0, !dbg !62
}

; Function Attrs: nounwind
declare noalias ptr @strdup(ptr noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind "frame-pointer"="all" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nobuiltin nounwind "no-builtins" }
attributes #4 = { nobuiltin nomerge "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!22, !23, !24, !25, !26, !27, !28}
!llvm.ident = !{!29}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !3, line: 4, type: !19, isLocal: true, isDefinition: true, align: 128)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/own_malloc_interposed.c", directory: ".", checksumkind: CSK_MD5, checksum: "e4838c9235f6c82e4859cc7c4a9e2727")
!4 = !{!5, !0, !11, !16}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(scope: null, file: !3, line: 7, type: !7, isLocal: true, isDefinition: true)
!7 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 40, elements: !9)
!8 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!9 = !{!10}
!10 = !DISubrange(count: 5)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "used", scope: !2, file: !3, line: 4, type: !13, isLocal: true, isDefinition: true)
!13 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !14, line: 18, baseType: !15)
!14 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!15 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(name: "last", scope: !2, file: !3, line: 4, type: !18, isLocal: false, isDefinition: true)
!18 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!19 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 524288, elements: !20)
!20 = !{!21}
!21 = !DISubrange(count: 65536)
!22 = !{i32 7, !"Dwarf Version", i32 5}
!23 = !{i32 2, !"Debug Info Version", i32 3}
!24 = !{i32 1, !"wchar_size", i32 4}
!25 = !{i32 8, !"PIC Level", i32 2}
!26 = !{i32 7, !"PIE Level", i32 2}
!27 = !{i32 7, !"uwtable", i32 2}
!28 = !{i32 7, !"frame-pointer", i32 2}
!29 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!30 = distinct !DISubprogram(name: "malloc", scope: !3, file: !3, line: 5, type: !31, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !33)
!31 = !DISubroutineType(types: !32)
!32 = !{!18, !13}
!33 = !{}
!34 = !DILocalVariable(name: "n", arg: 1, scope: !30, file: !3, line: 5, type: !13)
!35 = !DILocation(line: 5, column: 21, scope: !30)
!36 = !DILocation(line: 5, column: 41, scope: !30)
!37 = !DILocation(line: 5, column: 39, scope: !30)
!38 = !DILocation(line: 5, column: 31, scope: !30)
!39 = !DILocation(line: 5, column: 56, scope: !30)
!40 = !DILocation(line: 5, column: 58, scope: !30)
!41 = !DILocation(line: 5, column: 64, scope: !30)
!42 = !DILocation(line: 5, column: 52, scope: !30)
!43 = !DILocation(line: 5, column: 80, scope: !30)
!44 = !DILocation(line: 5, column: 73, scope: !30)
!45 = distinct !DISubprogram(name: "free", scope: !3, file: !3, line: 6, type: !46, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !33)
!46 = !DISubroutineType(types: !47)
!47 = !{null, !18}
!48 = !DILocalVariable(name: "p", arg: 1, scope: !45, file: !3, line: 6, type: !18)
!49 = !DILocation(line: 6, column: 17, scope: !45)
!50 = !DILocation(line: 6, column: 21, scope: !45)
!51 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 7, type: !52, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !33)
!52 = !DISubroutineType(types: !53)
!53 = !{!54}
!54 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!55 = !DILocalVariable(name: "s", scope: !51, file: !3, line: 7, type: !56)
!56 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!57 = !DILocation(line: 7, column: 24, scope: !51)
!58 = !DILocation(line: 7, column: 28, scope: !51)
!59 = !DILocation(line: 7, column: 53, scope: !51)
!60 = !DILocation(line: 7, column: 56, scope: !51)
!61 = !DILocation(line: 7, column: 44, scope: !51)
!62 = !DILocation(line: 7, column: 63, scope: !51)
